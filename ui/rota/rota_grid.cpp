#include "ui/rota/rota_grid.h"

#include "import/tables/rota_table.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/grid_model.h"
#include "ui/common/painted_table.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace homeward::ui {
namespace {

bool isDayColumn(int column) {
    return column > RotaGrid::crewColumn && column < RotaGrid::paidColumn;
}

RotaCell rotaCellOf(const QModelIndex& index) {
    return {index.row(), index.column() - 1};
}

/// Hands what is typed in a day's cell to the grid.
class TypedRotaModel : public GridModel {
public:
    TypedRotaModel(QObject* parent, std::function<void(RotaCell, const QString&)> onTyped)
        : GridModel(parent), onTyped_(std::move(onTyped)) {}

    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return GridModel::flags(index) | (isDayColumn(index.column()) ? Qt::ItemIsEditable : Qt::NoItemFlags);
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        const bool isNew = role == Qt::EditRole && isDayColumn(index.column()) && value.isValid() &&
                           value != data(index, role);
        if (isNew) {
            onTyped_(rotaCellOf(index), value.toString());
        }
        return isNew;
    }

private:
    std::function<void(RotaCell, const QString&)> onTyped_;
};

} // namespace

RotaGrid::RotaGrid(RotaPlanner& planner)
    : planner_(planner),
      model_(new TypedRotaModel(this, [this](RotaCell cell, const QString& text) { type(cell, text); })) {
    setObjectName("rota");
    setAccessibleName(Text::tr("Rota"));
    setUpPaintedTable(*this, model_, std::bind_front(&RotaGrid::paintCell, this));
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    for (QHeaderView* header : {horizontalHeader(), verticalHeader()}) {
        header->setSectionResizeMode(QHeaderView::Fixed);
        header->setMinimumSectionSize(1);
        header->setHighlightSections(false);
    }
    localAction(this, {}, QKeySequence::Copy, [this] { copySelection(*this, false); });
    connect(&planner, &RotaPlanner::changed, this, &RotaGrid::follow);
}

std::set<int> RotaGrid::chosenRows() const {
    std::set<int> rows;
    std::ranges::transform(selectedIndexes(), std::inserter(rows, rows.end()), &QModelIndex::row);
    return rows;
}

void RotaGrid::follow() {
    if (report_ == planner_.report()) {
        return;
    }
    // The view lets go of its old cells before they are gone.
    if (!planner_.report() || !report_ || planner_.report()->rota().size() != report_->rota().size()) {
        model_->show({});
    }
    report_ = planner_.report();
    if (!report_) {
        return;
    }
    const auto header = [this](Qt::Orientation orientation, int section, int role) -> QVariant {
        if (role != Qt::DisplayRole) {
            return {};
        }
        if (orientation == Qt::Vertical) {
            return QString::number(section + 1) + (report_->rota().rows[section].isLocked ? " ●" : "");
        }
        return isDayColumn(section)    ? languageLocale().standaloneDayName(section)
               : section == crewColumn ? Text::tr("This week")
                                       : Text::tr("Paid");
    };
    model_->show({report_->rota().size(), paidColumn + 1,
                  [this](int row, int column, int role) { return cellData(row, column, role); }, header});
    fit();
}

void RotaGrid::fit() {
    const int paid = fontMetrics().horizontalAdvance(lengthText(Minutes(6000))) + 14;
    const int day = std::max(fontMetrics().horizontalAdvance("0000 00:00"),
                             (viewport()->width() - paid) / (daysInWeek + 1));
    for (int column = 0; column < model_->columnCount(); ++column) {
        setColumnWidth(column, column == paidColumn ? paid : day);
    }
    const int line = fontMetrics().height();
    verticalHeader()->setDefaultSectionSize(
        std::clamp(viewport()->height() / std::max(1, model_->rowCount()), line + 3, line + 14));
}

void RotaGrid::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fit();
}

QStringList RotaGrid::breachesAt(RotaCell cell) const {
    QStringList lines;
    for (const rota::Breach& breach : report_->breaches()) {
        if (breach.row == cell.row && breach.day == cell.day) {
            lines << "! " + report_->breachText(breach);
        }
    }
    return lines;
}

QVariant RotaGrid::cellData(int row, int column, int role) const {
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return isDayColumn(column)    ? report_->cellText(row, column - 1)
               : column == crewColumn ? report_->crewOf(row)
                                      : lengthText(report_->figures().paid[row]);
    }
    const DatedRoundTrip* duty = isDayColumn(column) ? report_->dutyIn(row, column - 1) : nullptr;
    if (duty == nullptr || (role != Qt::ToolTipRole && role != Qt::AccessibleTextRole)) {
        return {};
    }
    const QStringList lines{Text::tr("Duty %1").arg(report_->cellText(row, column - 1)) + " · " +
                                dutyKindTitle(report_->kindOf(*duty)),
                            report_->timesOf(*duty) + " · " + Text::tr("Paid") + ' ' +
                                lengthText(duty->duty->paid)};
    const QString text = (lines + breachesAt({row, column - 1})).join('\n');
    return role == Qt::ToolTipRole ? plainTooltip(text) : text;
}

void RotaGrid::paintCell(QPainter& painter, const QRect& box, const QModelIndex& cell) const {
    const Colours& c = colours();
    const QRect inner = box.adjusted(1, 1, -1, 0);
    const QRect words = inner.adjusted(6, 0, -5, 0);
    const QString text = cell.data().toString();
    const bool isChosen = selectionModel()->isSelected(cell);
    painter.fillRect(box, isChosen ? c.selected : c.card);
    if (!isDayColumn(cell.column())) {
        const bool isCrew = cell.column() == crewColumn;
        painter.setPen(isCrew && report_->rota().rows[cell.row()].crew.name.empty() ? c.alert : c.text);
        painter.drawText(words,
                         static_cast<int>(Qt::AlignVCenter | (isCrew ? Qt::AlignLeft : Qt::AlignRight)),
                         fontMetrics().elidedText(text, Qt::ElideRight, words.width()));
        return;
    }
    const RotaCell at = rotaCellOf(cell);
    const rota::Cell& own = report_->rota().rows[at.row].cells[at.day];
    const DatedRoundTrip* duty = report_->dutyIn(at.row, at.day);
    const bool isWrong = !breachesAt(at).isEmpty() || (duty == nullptr && !own.duty.empty());
    if (duty != nullptr) {
        painter.fillRect(inner, isWrong ? c.tint(c.alert, 0.18) : c.ofDuty(report_->kindOf(*duty)));
        QFont font = painter.font();
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(isWrong ? c.alert : c.text);
        QRect used;
        painter.drawText(words, Qt::AlignVCenter, isWrong ? "! " + text : text, &used);
        font.setBold(false);
        font.setPointSizeF(font.pointSizeF() * 0.88);
        painter.setFont(font);
        const QRect rest = words.adjusted(used.width() + 7, 0, 0, 0);
        painter.drawText(rest, Qt::AlignVCenter, report_->timesOf(*duty), &used);
        painter.setPen(c.muted);
        painter.drawText(rest, Qt::AlignVCenter | Qt::AlignRight,
                         rest.width() - used.width() > 12 ? dutyKindLetter(report_->kindOf(*duty))
                                                          : QString());
    } else {
        painter.setPen(isWrong ? c.alert : own.isSpare ? c.text : c.muted);
        painter.drawText(words, Qt::AlignCenter, text);
    }
    const bool isTarget = draggedTo_ == at.row && cell.column() == currentIndex().column();
    if (isTarget || isChosen || isWrong || own.isSpare) {
        painter.setPen(isTarget ? QPen(c.text, 2, Qt::DashLine)
                                : QPen(isWrong    ? c.alert
                                       : isChosen ? c.text
                                                  : c.muted));
        painter.drawRect(inner.adjusted(0, 0, -1, -1));
    }
}

void RotaGrid::change(const QString& name, const std::function<bool(Project&)>& edit) {
    bool isMade = false;
    planner_.desk().document.edit(name, [&](Project& project) { isMade = edit(project); });
    Q_EMIT judged(isMade ? QString() : Text::tr("That would change a locked row."), !isMade);
}

void RotaGrid::type(RotaCell cell, const QString& text) {
    if (const std::optional<rota::Cell> typed = readRotaCell(text, cell.day, report_->week())) {
        change(Text::tr("change the rota"),
               [&](Project& project) { return setRotaCell(project, planner_.index(), cell, *typed); });
    } else {
        Q_EMIT judged(unknownDutyText(text, cell.day), true);
    }
}

void RotaGrid::judgeSwap(RotaCell from, int toRow) {
    Project project = planner_.desk().project();
    if (!swapRotaCells(project, planner_.index(), from, toRow)) {
        Q_EMIT judged(Text::tr("That would change a locked row."), true);
        return;
    }
    const RotaReport after(project, project.rotas[planner_.index()], report_->week(), planner_.monday());
    QStringList faults = after.faultLines();
    for (const QString& known : report_->faultLines()) {
        faults.removeOne(known);
    }
    const QString paid =
        Text::tr("The two rows would be paid %1 and %2.")
            .arg(lengthText(after.figures().paid[from.row]), lengthText(after.figures().paid[toRow]));
    Q_EMIT judged(faults.isEmpty() ? Text::tr("It breaks no rule.") + ' ' + paid : faults.join(' '),
                  !faults.isEmpty());
}

void RotaGrid::mouseMoveEvent(QMouseEvent* event) {
    const QModelIndex from = currentIndex();
    if (event->buttons() != Qt::LeftButton || !isDayColumn(from.column()) ||
        event->modifiers() != Qt::NoModifier) {
        QTableView::mouseMoveEvent(event);
        return;
    }
    const int row = rowAt(std::clamp(event->position().toPoint().y(), 0, viewport()->height() - 1));
    if (row >= 0 && row != draggedTo_.value_or(from.row())) {
        draggedTo_ = row;
        viewport()->setCursor(Qt::ClosedHandCursor);
        viewport()->update();
        scrollTo(model_->index(row, from.column()));
        judgeSwap(rotaCellOf(from), row);
    }
}

void RotaGrid::endDrag() {
    draggedTo_.reset();
    viewport()->unsetCursor();
    viewport()->update();
    Q_EMIT judged({}, false);
}

void RotaGrid::mouseReleaseEvent(QMouseEvent* event) {
    if (!draggedTo_) {
        QTableView::mouseReleaseEvent(event);
        return;
    }
    const int row = *draggedTo_;
    const RotaCell from = rotaCellOf(currentIndex());
    endDrag();
    if (row != from.row) {
        change(Text::tr("swap two cells of the rota"),
               [&](Project& project) { return swapRotaCells(project, planner_.index(), from, row); });
        setCurrentIndex(model_->index(row, from.day + 1));
    }
}

void RotaGrid::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape) {
        endDrag();
    } else if (event->matches(QKeySequence::Delete) && isDayColumn(currentIndex().column())) {
        type(rotaCellOf(currentIndex()), {});
    } else {
        QTableView::keyPressEvent(event);
    }
}

} // namespace homeward::ui

#include "ui/crews/crews_model.h"

#include "project/crew_edits.h"
#include "text/dates.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

#include <QScopedValueRollback>

namespace homeward::ui {

using roster::Crew;

namespace {

QString shownText(const Crew& crew, CrewField field, const Workplaces& workplaces) {
    const bool holdsDates = (field >= CrewField::Leave && field <= CrewField::Wishes) ||
                            field == CrewField::FirstDay || field == CrewField::LastDay;
    const QString text = fieldText(crew, field, workplaces);
    return holdsDates ? withLocalDates(text) : text;
}

} // namespace

void editCrews(Desk& desk, const QString& name, const std::vector<Crew>& crews) {
    const std::vector<Crew>& before = desk.project().crews;
    std::map<std::string, std::string> renamed;
    for (std::size_t row = 0; row < before.size() && crews.size() >= before.size(); ++row) {
        // A crew with a number is known by that.
        if (before[row].name != crews[row].name && before[row].number.empty()) {
            renamed[before[row].name] = crews[row].name;
        }
    }
    const QDate today = toQDate(desk.today());
    desk.document.edit(name, [&](Project& project) {
        renameCrews(project, renamed);
        addRowsForNewCrews(project, crews, today);
        setCrews(project, crews, today);
    });
}

CrewsModel::CrewsModel(Desk& desk, QObject* parent)
    : QAbstractTableModel(parent), desk_(desk), workplaces_(desk.project()) {
    connect(&desk.document, &Document::replaced, this, [this] { drafts_.clear(); });
    connect(&desk.document, &Document::changed, this, &CrewsModel::followDocument);
    followDocument();
}

/// Rows come and go at the end, so the cursor and an open editor stay put.
void CrewsModel::followDocument() {
    const Project& project = desk_.project();
    if (!isEntering_ && project.crews.size() != crews_.size()) {
        drafts_.clear();
    }
    workplaces_ = Workplaces(project);
    crews_ = project.crews;
    const int rows = crewCount() + 1;
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    } else if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    desk_.document.noteUnreadCell(firstError());
    const QModelIndex last = index(rows_ - 1, crewFieldCount - 1);
    Q_EMIT dataChanged(index(0, 0), last);
}

/// Takes into `crews` what can be read of a row's drafts, and notes the errors of the rest.
void CrewsModel::settle(std::vector<Crew>& crews, int row) {
    const bool isNew = row == std::ssize(crews);
    const Crew old = isNew ? Crew{{}, usualDepot_} : crews[row];
    Drafts& drafts = drafts_[row];
    Crew crew = old;
    for (auto& [field, draft] : drafts) {
        try {
            draft.error.clear();
            crew = withField(crew, field, draft.text, workplaces_, localDateOrder());
        } catch (const Refusal& refusal) {
            draft.error = refusal.problems().front().message;
        }
    }
    const auto alike = std::ranges::count_if(crews, [&](const Crew& other) { return other.isSameAs(crew); }) -
                       (!isNew && old.isSameAs(crew) ? 1 : 0);
    if (const bool isRenamed = crew.name != old.name || crew.number != old.number;
        crew.name.empty() || (isRenamed && alike > 0)) {
        if (isNew && std::ranges::all_of(
                         drafts, [](const auto& each) { return each.second.text.trimmed().isEmpty(); })) {
            drafts.clear();
            return;
        }
        const bool isName = crew.name.empty() || drafts.contains(CrewField::Name);
        drafts[isName ? CrewField::Name : CrewField::Number].error =
            crew.name.empty() ? Text::tr("A crew needs a name.")
                              : Text::tr("Another crew has this name or number. To tell two of one name "
                                         "apart, give each a staff number.");
        if (isNew) {
            return;
        }
        crew.name = old.name;
        crew.number = isName && alike == 0 ? crew.number : old.number;
    }
    std::erase_if(drafts, [&](const auto& each) {
        return each.second.error.isEmpty() &&
               (each.first != CrewField::Number ||
                crew.number == each.second.text.simplified().toStdString() || alike == 0);
    });
    (isNew ? crews.emplace_back() : crews[row]) = crew;
}

bool CrewsModel::enter(const QString& name, const std::vector<Entry>& entries) {
    std::vector<Crew> crews = crews_;
    std::map<int, Drafts> entered;
    for (const auto& [row, field, text] : entries) {
        entered[row][field] = {text};
    }
    bool hasAll = true;
    for (auto& [row, drafts] : entered) {
        hasAll = hasAll && row <= std::ssize(crews);
        if (hasAll) {
            drafts.merge(drafts_[row]);
            drafts_[row] = drafts;
            settle(crews, row);
        }
    }
    // A number in one row can mend a name in another.
    for (const auto& [row, drafts] : drafts_) {
        if (!drafts.empty()) {
            settle(crews, row);
        }
    }
    const QScopedValueRollback guard(isEntering_, true);
    editCrews(desk_, name, crews);
    followDocument();
    return hasAll;
}

void CrewsModel::remove(const std::set<int>& rows) {
    std::vector<Crew> kept;
    std::map<int, Drafts> drafts;
    for (int row = 0; row <= crewCount(); ++row) {
        if (!rows.contains(row)) {
            drafts[static_cast<int>(kept.size())] = drafts_[row];
            if (row < crewCount()) {
                kept.push_back(crews_[row]);
            }
        }
    }
    drafts_ = drafts;
    const QScopedValueRollback guard(isEntering_, true);
    editCrews(desk_, Text::tr("delete %n crew(s)", nullptr, crewCount() - static_cast<int>(kept.size())),
              kept);
    followDocument();
}

QString CrewsModel::firstError() const {
    for (const auto& [row, drafts] : drafts_) {
        for (const auto& [field, draft] : drafts) {
            if (!draft.error.isEmpty()) {
                return Text::tr("Row %1, %2: %3 This cell is not saved until it is mended.")
                    .arg(QString::number(row + 1), fieldTitle(field), withLocalDates(draft.error));
            }
        }
    }
    return {};
}

QVariant CrewsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const auto field = static_cast<CrewField>(index.column());
    const auto drafts = drafts_.find(index.row());
    const bool isDraft = drafts != drafts_.end() && drafts->second.contains(field);
    const bool isBlank = !isDraft && index.row() >= crewCount();
    const auto [text, error] = isDraft   ? drafts->second.at(field)
                               : isBlank ? Draft()
                                         : Draft{shownText(crews_[index.row()], field, workplaces_)};
    switch (role) {
    case Qt::DisplayRole:
        return !error.isEmpty() ? "! " + text : isBlank && index.column() == 0 ? Text::tr("new…") : text;
    case Qt::EditRole: return text;
    case Qt::ForegroundRole:
        return !error.isEmpty() ? colours().alert : isBlank ? colours().muted : QVariant();
    case Qt::BackgroundRole: return error.isEmpty() ? QVariant() : colours().tint(colours().alert, 0.22);
    case Qt::ToolTipRole: return plainTooltip(error.isEmpty() ? text : error);
    case Qt::AccessibleDescriptionRole: return error;
    default: return {};
    }
}

QVariant CrewsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole) {
        return {};
    }
    if (orientation == Qt::Vertical) {
        return section + 1;
    }
    // On two lines over the narrow columns, so that all fit a small screen.
    QString title = fieldTitle(static_cast<CrewField>(section));
    const qsizetype space = static_cast<CrewField>(section) >= CrewField::Wishes ? title.indexOf(' ') : -1;
    return space < 0 ? title : title.replace(space, 1, '\n');
}

Qt::ItemFlags CrewsModel::flags(const QModelIndex& index) const {
    return index.isValid() ? Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable : Qt::ItemFlags();
}

bool CrewsModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && index.isValid() &&
           enter(index.row() < crewCount() ? Text::tr("change the crews") : Text::tr("add a crew"),
                 {{index.row(), static_cast<CrewField>(index.column()), value.toString()}});
}

} // namespace homeward::ui

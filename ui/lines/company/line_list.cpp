#include "ui/lines/company/line_list.h"

#include "project/company.h"
#include "report/company_words.h"
#include "report/route_words.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/lines/company/route_swatch.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <QTableView>

namespace homeward::ui {
namespace {

/// In a larger company the rosters take a while, which is spent unasked only on a new line.
constexpr qsizetype mostTripsUnasked = 200;

enum LineColumn { Title, Longest, Routes };

/// The entries of the box, before one for each route.
enum RouteChoice { ByLine, ByRoute, FirstRoute };

/// A route's number comes first and matters most, where the table keeps the ends of other texts.
class KeepsTheStart : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        option->textElideMode = Qt::ElideRight;
    }
};

QVariant routesCell(const QList<Route>& routes, int role) {
    QStringList titles;
    std::ranges::transform(routes, std::back_inserter(titles), routeTitle);
    switch (role) {
    case Qt::DisplayRole: return routes.size() == 1 ? titles.front() : routeNumbers(routes).join(", ");
    case Qt::ToolTipRole: return plainTooltip(titles.join('\n'));
    case Qt::AccessibleTextRole: return titles.join(", ");
    case Qt::DecorationRole: {
        const QIcon swatch = routeSwatch(routes);
        return swatch.isNull() ? QVariant() : swatch;
    }
    default: return {};
    }
}

} // namespace

LineList::LineList(Document& document)
    : document_(document), filter_(narrowCombo("routeFilter")), table_(new QTableView),
      model_(new GridModel(this)), sharing_(paragraph()),
      count_(linkButton(Text::tr("What does sharing the crews save?"), [this] { countCrews(); })) {
    makeCard(this);
    table_->setModel(model_);
    table_->setObjectName("lines");
    styleAsList(table_, Text::tr("Lines"));
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    // A feed's names are long, and many begin alike.
    table_->setTextElideMode(Qt::ElideLeft);
    table_->setWordWrap(false);
    table_->horizontalHeader()->setStretchLastSection(false);
    table_->setItemDelegateForColumn(Routes, new KeepsTheStart(table_));
    table_->setIconSize(QSize(1, 1) * fontMetrics().ascent());
    filter_->setIconSize(table_->iconSize());
    filter_->setAccessibleName(Text::tr("Routes"));
    filter_->hide();
    sharing_->setObjectName("sharing");
    sharing_->setToolTip(plainTooltip(Text::tr(
        "The fewest crews that a short search found for a fortnight: with all lines sharing them, and "
        "with crews of its own for each line. Neither number is proved the least.")));
    QLabel* title = plainLabel(Text::tr("Lines"));
    makeHeading(title);
    QBoxLayout* head =
        rowOf({title, filter_, nullptr,
               linkButton("+ " + Text::tr("Add line"), [this] { Q_EMIT additionRequested(); })});
    head->setStretchFactor(filter_, 100);
    head->setContentsMargins(4, 2, 2, 0);
    QBoxLayout* foot =
        columnOf({sharing_, count_, new JobProgress(sharingJob_, Text::tr("Counting crews…"))});
    foot->setContentsMargins(4, 0, 2, 0);
    QBoxLayout* column = columnOf({widgetOf(head), table_, widgetOf(foot)}, 5);
    column->setSpacing(2);
    setLayout(column);
    hide();

    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (row.isValid() && !isFollowing_) {
                    document_.showLine(document_.project().lines.at(rows_.at(row.row()).line).id);
                }
            });
    connect(filter_, &QComboBox::activated, this, &LineList::showChosenRoute);
    connect(&sharingJob_, &Job::runningChanged, this, [this] {
        const Project& project = document_.project();
        count_->setVisible(!sharingJob_.isRunning() && project.lines.size() > 1 && project.rosters.empty() &&
                           faultsInTimetables(project).isEmpty());
    });
    connect(&sharingJob_, &Job::failed, this, [this](const Problems& problems) {
        sharing_->setText(describe(problems, 1).join(' '));
        sharing_->show();
    });
    connect(&document, &Document::replaced, this, [this] {
        known_ = {};
        filter_->setCurrentIndex(ByLine);
    });
    connect(&document, &Document::changed, this, &LineList::follow);
    // Once it has a parent, or it would open as a window of its own.
    QMetaObject::invokeMethod(this, &LineList::follow, Qt::QueuedConnection);
}

void LineList::follow() {
    const Project& project = document_.project();
    const Project before = std::exchange(known_, essenceOf(project));
    setVisible(!project.isSingleLine());
    if (known_ != before || project.isEmpty()) {
        longestJob_.cancel();
        sharingJob_.cancel();
        sharing_->hide();
        longest_.clear();
        offerRoutes();
        listLines();
    }
    if (known_ != before && !project.isSingleLine()) {
        longestJob_.start([project](const Watch& watch) { return longestOfEachLine(project, watch); },
                          [this](std::vector<Limit> longest) {
                              longest_ = std::move(longest);
                              showLines();
                          });
        const bool canCount = project.lines.size() > 1 && faultsInTimetables(project).isEmpty();
        const bool hasNewLine = !before.isEmpty() && project.lines.size() > before.lines.size();
        count_->setVisible(canCount);
        if (canCount && (hasNewLine || project.allTrips().size() <= mostTripsUnasked)) {
            countCrews();
        }
    }
    // The line in view may change by other means, and must not be hidden then.
    const auto isInView = [&](const Row& row) { return project.lines[row.line].id == project.shown; };
    if (std::ranges::none_of(rows_, isInView)) {
        filter_->setCurrentIndex(ByLine);
        listLines();
    }
    showLines();
}

void LineList::offerRoutes() {
    const QList<Route> before = std::exchange(routes_, routesOf(known_));
    if (routes_ == before) {
        return;
    }
    const int chosen = filter_->currentIndex();
    filter_->clear();
    filter_->addItems({Text::tr("All routes"), Text::tr("All routes, one by one")});
    for (const Route& route : std::as_const(routes_)) {
        filter_->addItem(routeSwatch({route}), routeTitle(route));
    }
    if (chosen >= FirstRoute && routes_.contains(before[chosen - FirstRoute])) {
        filter_->setCurrentIndex(FirstRoute + static_cast<int>(routes_.indexOf(before[chosen - FirstRoute])));
    } else if (chosen == ByRoute) {
        filter_->setCurrentIndex(ByRoute);
    }
    filter_->setVisible(!routes_.isEmpty());
}

void LineList::listLines() {
    QList<Row> lines;
    for (const ProjectLine& line : std::as_const(known_.lines)) {
        lines.push_back({lines.size(), routesOf(known_, line)});
    }
    const int chosen = filter_->currentIndex();
    if (chosen < ByRoute) {
        rows_ = lines;
        return;
    }
    rows_.clear();
    for (const Route& route : chosen == ByRoute ? routes_ : routes_.sliced(chosen - FirstRoute, 1)) {
        for (const Row& row : std::as_const(lines)) {
            if (row.routes.contains(route)) {
                rows_.push_back({row.line, {route}});
            }
        }
    }
    if (chosen == ByRoute) {
        std::ranges::copy_if(lines, std::back_inserter(rows_),
                             [](const Row& row) { return row.routes.isEmpty(); });
    }
}

void LineList::showChosenRoute() {
    listLines();
    const auto isInView = [&](const Row& row) {
        return known_.lines.at(row.line).id == document_.project().shown;
    };
    if (std::ranges::none_of(rows_, isInView)) {
        document_.showLine(known_.lines.at(rows_.front().line).id);
    }
    showLines();
}

void LineList::showLines() {
    const QScopedValueRollback following(isFollowing_, true);
    const auto cell = [project = known_, longest = longest_, rows = rows_](int row, int column,
                                                                           int role) -> QVariant {
        const qsizetype line = rows[row].line;
        if (column == Routes) {
            return routesCell(rows[row].routes, role);
        }
        if (role == Qt::TextAlignmentRole && column == Longest) {
            return int{Qt::AlignCenter};
        }
        if (role == Qt::ToolTipRole && column == Title) {
            return plainTooltip(lineTitle(project, project.lines[line]));
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        return column == Title   ? lineTitle(project, project.lines[line])
               : longest.empty() ? "…"
               : longest[line]   ? lengthText(*longest[line])
                                 : "–";
    };
    // Beside the routes, a long title would leave no room for the line's name.
    const QString away = routes_.isEmpty() ? Text::tr("Longest away") : Text::tr("Away");
    model_->show({static_cast<int>(rows_.size()), Routes + 1, cell,
                  GridModel::titled({Text::tr("Line"), away, Text::tr("Routes")})});
    QHeaderView* header = table_->horizontalHeader();
    header->moveSection(header->visualIndex(Routes), 0);
    header->setSectionHidden(Routes, routes_.isEmpty());
    header->setSectionResizeMode(QHeaderView::Stretch);
    header->setSectionResizeMode(Longest, QHeaderView::ResizeToContents);
    header->setSectionResizeMode(Routes, QHeaderView::Fixed);
    table_->resizeColumnToContents(Routes);
    header->resizeSection(Routes,
                          std::min(header->sectionSize(Routes), 16 * fontMetrics().averageCharWidth()));

    const qsizetype shown = &document_.line() - document_.project().lines.constData();
    const int current = table_->currentIndex().row();
    if (current < 0 || rows_.at(current).line != shown) {
        const auto row = std::ranges::find(std::as_const(rows_), shown, &Row::line);
        table_->setCurrentIndex(model_->index(static_cast<int>(row - rows_.cbegin()), Title));
    }
}

void LineList::countCrews() {
    sharingJob_.start(
        [project = known_](const Watch& watch) { return crewsTogetherAndApart(project, watch); },
        [this](Sharing found) {
            count_->hide();
            const bool isOfRoster = known_.basis == roster::Basis::RoundTrips;
            sharing_->setText(isOfRoster
                                  ? sharingText(found)
                                  : Text::tr("By round trips, without duties: %1").arg(sharingText(found)));
            sharing_->show();
        });
}

} // namespace homeward::ui

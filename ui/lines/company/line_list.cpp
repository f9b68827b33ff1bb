#include "ui/lines/company/line_list.h"

#include "project/company.h"
#include "report/company_words.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QTableView>

namespace homeward::ui {
namespace {

/// In a larger company the rosters take a while, which is spent unasked only on a new line.
constexpr qsizetype mostTripsUnasked = 200;

enum LineColumn { Title, Longest };

} // namespace

LineList::LineList(Document& document)
    : document_(document), table_(new QTableView), model_(new GridModel(this)), sharing_(paragraph()),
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
    sharing_->setObjectName("sharing");
    sharing_->setToolTip(plainTooltip(Text::tr(
        "The fewest crews that a short search found for a fortnight: with all lines sharing them, and "
        "with crews of its own for each line. Neither number is proved the least.")));
    QLabel* title = plainLabel(Text::tr("Lines"));
    makeHeading(title);
    QBoxLayout* head = rowOf(
        {title, nullptr, linkButton("+ " + Text::tr("Add line"), [this] { Q_EMIT additionRequested(); })});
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
                    document_.showLine(document_.project().lines.at(row.row()).id);
                }
            });
    connect(&sharingJob_, &Job::runningChanged, this, [this] {
        const Project& project = document_.project();
        count_->setVisible(!sharingJob_.isRunning() && project.lines.size() > 1 &&
                           faultsInTimetables(project).isEmpty());
    });
    connect(&sharingJob_, &Job::failed, this, [this](const Problems& problems) {
        sharing_->setText(describe(problems, 1).join(' '));
        sharing_->show();
    });
    connect(&document, &Document::replaced, this, [this] { known_ = {}; });
    connect(&document, &Document::changed, this, &LineList::follow);
    // Once it has a parent, or it would open as a window of its own.
    QMetaObject::invokeMethod(this, &LineList::follow, Qt::QueuedConnection);
}

void LineList::follow() {
    const Project& project = document_.project();
    const Project before = std::exchange(known_, essenceOf(project));
    setVisible(!project.isSingleLine());
    if (known_ != before) {
        longestJob_.cancel();
        sharingJob_.cancel();
        sharing_->hide();
        longest_.clear();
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
    showLines();
}

void LineList::showLines() {
    const QScopedValueRollback following(isFollowing_, true);
    const auto cell = [project = known_, longest = longest_](int row, int column, int role) -> QVariant {
        if (role == Qt::TextAlignmentRole && column != Title) {
            return int{Qt::AlignCenter};
        }
        if (role != Qt::DisplayRole) {
            return {};
        }
        return column == Title   ? lineTitle(project, project.lines[row])
               : longest.empty() ? "…"
               : longest[row]    ? lengthText(*longest[row])
                                 : "–";
    };
    model_->show({static_cast<int>(known_.lines.size()), Longest + 1, cell,
                  GridModel::titled({Text::tr("Line"), Text::tr("Longest away")})});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(Title, QHeaderView::Stretch);
    if (const auto shown = static_cast<int>(&document_.line() - document_.project().lines.constData());
        table_->currentIndex().row() != shown) {
        table_->setCurrentIndex(model_->index(shown, Title));
    }
}

void LineList::countCrews() {
    sharingJob_.start(
        [project = known_](const Watch& watch) { return crewsTogetherAndApart(project, watch); },
        [this](Sharing found) {
            count_->hide();
            sharing_->setText(sharingText(found));
            sharing_->show();
        });
}

} // namespace homeward::ui

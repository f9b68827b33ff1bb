#include "ui/import/feed_dialog.h"

#include "import/feeds/route_choice.h"
#include "text/vocabulary.h"
#include "text/written_dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/job_progress.h"
#include "ui/common/widgets.h"
#include "ui/import/import_outcome.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QListWidget>

namespace homeward::ui {
namespace {

constexpr int groupRole = Qt::UserRole;
constexpr int foldedRole = Qt::UserRole + 1;

} // namespace

FeedDialog::FeedDialog(QWidget* parent, std::shared_ptr<const gtfs::Feed> feed, bool canAdd)
    : QDialog(parent), feed_(std::move(feed)), routes_(new QListWidget), date_(new DateBox("week", {})),
      outcome_(new ImportOutcome(this, canAdd)) {
    setWindowTitle(Text::tr("Import from GTFS"));
    const gtfs::ServiceDays& calendar = feed_->calendar;
    date_->setRange(calendar.first(), calendar.last());
    // This week or, in a feed that is over or not yet begun, one from its middle.
    const QDate today = QDate::currentDate();
    date_->setDate(today >= calendar.first() && today <= calendar.last()
                       ? today
                       : calendar.first().addDays(calendar.first().daysTo(calendar.last()) / 2));
    QLabel* week = plainLabel(Text::tr("Show first the week of"));
    week->setBuddy(date_);
    QLabel* dates =
        plainLabel(Text::tr("The feed runs from %1 to %2.")
                       .arg(localText(fromQDate(calendar.first())), localText(fromQDate(calendar.last()))),
                   Tone::Muted);

    routes_->setObjectName("routes");
    routes_->setAccessibleName(Text::tr("Routes to take"));
    QLabel* routesTitle = plainLabel(routes_->accessibleName());
    makeHeading(routesTitle);
    QWidget* routesPicker = widgetOf(columnOf({routesTitle, routes_}));
    QWidget* pickers =
        widgetOf(rowOf({makePicker(LineWay::Out, Text::tr("From")),
                        makePicker(LineWay::Back, Text::tr("To, without changing")), routesPicker}));
    routesPicker->hide();
    QBoxLayout* column = columnOf(
        {pickers,
         paragraph(Text::tr("If a terminal has several stops, hold Ctrl to choose them all."), Tone::Muted),
         widgetOf(rowOf({week, date_, dates, nullptr, new JobProgress(job_, Text::tr("Reading…"))})),
         outcome_, outcome_->buttons()},
        10);
    column->setStretchFactor(pickers, 1);
    column->setStretchFactor(outcome_, 1);
    setLayout(column);
    resize(940, 650);

    for (int group = 0; group < std::ssize(feed_->places.groups()); ++group) {
        addPlace(LineWay::Out, group, {});
    }
    connect(places_.out, &QListWidget::itemSelectionChanged, this, &FeedDialog::offerDestinations);
    connect(places_.back, &QListWidget::itemSelectionChanged, this, &FeedDialog::findTrips);
    connect(routes_, &QListWidget::itemChanged, this, &FeedDialog::showWeek);
    connect(date_, &DateBox::dateChanged, this, &FeedDialog::showWeek);
    connect(&job_, &Job::failed, this,
            [this](const Problems& problems) { outcome_->show({.errors = problems}); });
    showWeek();
}

QWidget* FeedDialog::makePicker(LineWay way, const QString& title) {
    auto* search = new QLineEdit;
    search->setObjectName(way == LineWay::Out ? "searchFrom" : "searchTo");
    search->setPlaceholderText(Text::tr("Search by name"));
    search->setAccessibleName(title);
    search->setClearButtonEnabled(true);
    QListWidget* list = places_[way] = new QListWidget;
    list->setObjectName(way == LineWay::Out ? "from" : "to");
    list->setAccessibleName(title);
    list->setUniformItemSizes(true);
    list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    connect(search, &QLineEdit::textChanged, list, [list](const QString& text) {
        const QString wanted = fold(text);
        for (int row = 0; row < list->count(); ++row) {
            list->setRowHidden(row, !list->item(row)->isSelected() &&
                                        !list->item(row)->data(foldedRole).toString().contains(wanted));
        }
    });
    connect(list->model(), &QAbstractItemModel::modelReset, search, &QLineEdit::clear);
    QLabel* heading = plainLabel(title);
    makeHeading(heading);
    return widgetOf(columnOf({heading, search, list}));
}

void FeedDialog::addPlace(LineWay way, int group, const QString& note) {
    const auto& groups = feed_->places.groups();
    const QString& name = groups[group].name;
    const bool hasNamesake = (group > 0 && groups[group - 1].name == name) ||
                             (group + 1 < std::ssize(groups) && groups[group + 1].name == name);
    auto* item =
        new QListWidgetItem(name + (hasNamesake ? " [" + groups[group].ids.front() + ']' : QString()) + note);
    item->setData(groupRole, group);
    item->setData(foldedRole, fold(item->text()));
    places_[way]->addItem(item);
}

QStringList FeedDialog::chosenStops(LineWay way) const {
    QStringList ids;
    for (const QListWidgetItem* item : places_[way]->selectedItems()) {
        ids << feed_->places.groups()[item->data(groupRole).toInt()].ids;
    }
    return ids;
}

void FeedDialog::offerDestinations() {
    places_.back->clear();
    findTrips();
    if (const QStringList stops = chosenStops(LineWay::Out); !stops.isEmpty()) {
        job_.start(
            [feed = feed_, stops](const Watch& watch) { return gtfs::servedFrom(*feed, stops, watch); },
            [this](const std::vector<gtfs::ServedPlace>& served) {
                for (const auto [group, trips] : served) {
                    addPlace(LineWay::Back, group,
                             " · " + Text::tr("%n trip(s) in the feed", nullptr, trips));
                }
            });
    }
}

void FeedDialog::findTrips() {
    job_.cancel();
    crossings_.reset();
    offerRoutes();
    showWeek();
    if (const BothWays<QStringList> stops{chosenStops(LineWay::Out), chosenStops(LineWay::Back)};
        !stops.out.isEmpty() && !stops.back.isEmpty()) {
        job_.start(
            [feed = feed_, stops](const Watch& watch) { return gtfs::findCrossings(*feed, stops, watch); },
            [this](std::vector<gtfs::Crossing> crossings) {
                crossings_ = std::move(crossings);
                offerRoutes();
                showWeek();
            });
    }
}

/// Only where there is a choice.
void FeedDialog::offerRoutes() {
    std::set<int> routes;
    for (const gtfs::Crossing& crossing : crossings_ ? std::span(*crossings_) : std::span<gtfs::Crossing>()) {
        routes.insert(gtfs::routeOf(*feed_, crossing));
    }
    routes.erase(-1);
    routes_->clear();
    for (const int route : routes) {
        auto* item = new QListWidgetItem(gtfs::routeText(*feed_, route));
        item->setData(Qt::UserRole, feed_->routes[route].id);
        item->setCheckState(Qt::Checked);
        routes_->addItem(item);
    }
    routes_->parentWidget()->setVisible(routes.size() > 1);
}

QStringList FeedDialog::chosenRoutes() const {
    QStringList ids;
    for (int row = 0; row < routes_->count(); ++row) {
        if (routes_->item(row)->checkState() == Qt::Checked) {
            ids << routes_->item(row)->data(Qt::UserRole).toString();
        }
    }
    return ids;
}

void FeedDialog::showWeek() {
    const QStringList routes = chosenRoutes();
    outcome_->show({});
    if (!crossings_) {
        return;
    }
    job_.cancel();
    if (routes.isEmpty() && routes_->count() > 0) {
        return;
    }
    const gtfs::LineChoice choice{{chosenStops(LineWay::Out), chosenStops(LineWay::Back)},
                                  date_->date(),
                                  {},
                                  routes.size() == routes_->count() ? QStringList() : routes};
    job_.start([feed = feed_, crossings = *crossings_,
                choice](const Watch&) { return gtfs::lineOfFeed(*feed, crossings, choice); },
               [this](Imported line) {
                   const Problems doubts = gtfs::missingDirections(*feed_, line);
                   outcome_->show(std::move(line), doubts);
               });
}

} // namespace homeward::ui

#include "ui/duties/duty_planner.h"

#include "project/duties/stored_duties.h"
#include "project/planning.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "text/translate.h"

namespace homeward::ui {
namespace {

Project whatDutiesNeed(const Project& project) {
    Project needed = essenceOf(project);
    needed.dutyPlans = project.dutyPlans;
    return needed;
}

} // namespace

DutyPlanner::DutyPlanner(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::replaced, this, [this] {
        search_.cancel();
        measure_.cancel();
        ++searches_;
        followed_.reset();
        kinds_.clear();
        report_ = nullptr;
    });
    connect(&document, &Document::changed, this, &DutyPlanner::follow);
    connect(&search_, &Job::failed, this, [this](const Problems& problems) {
        report_ = nullptr;
        obstacles_ = describe(problems, 10);
        Q_EMIT changed();
    });
}

void DutyPlanner::setInView(bool isInView) {
    isInView_ = isInView;
    follow();
}

void DutyPlanner::follow() {
    if (!isInView_ && !isSearching()) {
        return;
    }
    Project needed = whatDutiesNeed(document_.project());
    if (followed_ == needed) {
        return;
    }
    search_.cancel();
    measure_.cancel();
    ++searches_;
    followed_.reset();
    if (!isInView_) {
        return;
    }
    const Date shown = kinds_.empty() ? Date::min() : kinds_[kind_].dates.front();
    obstacles_ = faultsInTimetables(needed);
    kinds_ = obstacles_.isEmpty() ? kindsOfDay(needed, datesForDuties(needed)) : std::vector<KindOfDay>();
    followed_ = std::move(needed);
    const auto same = std::ranges::find_if(
        kinds_, [&](const KindOfDay& each) { return std::ranges::binary_search(each.dates, shown); });
    kind_ = same == kinds_.end() ? 0 : static_cast<int>(same - kinds_.begin());
    if (kinds_.empty()) {
        report_ = nullptr;
        if (obstacles_.isEmpty()) {
            obstacles_ << Text::tr("No trip runs in the year from the week of the plan.");
        }
        Q_EMIT changed();
        return;
    }
    start(false);
}

void DutyPlanner::showKind(int kind) {
    if (std::exchange(kind_, kind) != kind) {
        report_ = nullptr;
        start(false);
    }
}

QString DutyPlanner::kindTitle(int kind) const {
    const std::vector<Date>& dates = kinds_[kind].dates;
    if (dates.size() == 1) {
        const auto holiday = document_.project().holidays.find(dates.front());
        const bool hasName = holiday != document_.project().holidays.end() && !holiday->second.name.empty();
        return hasName ? QString::fromStdString(holiday->second.name) : dateText(dates.front());
    }
    // A holiday that runs as a Sunday does not make its weekday one of the Sundays.
    std::array<std::size_t, daysInWeek> counts{};
    std::ranges::for_each(dates, [&](Date date) { ++counts[weekdayOf(date)]; });
    Weekdays days;
    for (int day = 0; day < daysInWeek; ++day) {
        if (4 * counts[day] > std::ranges::max(counts)) {
            days.add(day);
        }
    }
    const bool isLater = std::any_of(kinds_.begin(), kinds_.begin() + kind, [&](const KindOfDay& other) {
        return std::ranges::count_if(other.dates, [&](Date date) { return days.has(weekdayOf(date)); }) >
               std::ssize(other.dates) / 4;
    });
    return isLater ? Text::tr("%1 from %2").arg(daysText(days), dateText(dates.front())) : daysText(days);
}

void DutyPlanner::makeAgain() {
    start(true);
}

void DutyPlanner::start(bool isAgain) {
    measure_.cancel();
    obstacles_.clear();
    hasInterim_ = false;
    isAgain_ = isAgain;
    // The job waits for its worker before this is destroyed, and Qt drops what is then still queued.
    const auto post = [this, search = ++searches_](const JudgedPtr& judged) {
        QMetaObject::invokeMethod(
            this,
            [this, search, judged] {
                if (search == searches_ && isSearching()) {
                    hasInterim_ = true;
                    show(judged);
                }
            },
            Qt::QueuedConnection);
    };
    search_.start(
        [project = *followed_, date = kinds_[kind_].dates.front(), isAgain, post](const Watch& watch) {
            const duties::ServiceDay day = serviceDayOf(project, date, watch);
            duties::Order order{.onBetter = [&](const duties::DayPlan& plan) {
                post(std::make_shared<const duties::JudgedDay>(day, plan));
            }};
            order.old = isAgain ? likestPlan(project, day) : duties::DayPlan();
            return std::make_shared<const duties::JudgedDay>(
                day, isAgain ? duties::makeDuties(day, order, watch) : planFor(project, day, order, watch));
        },
        [this](const JudgedPtr& judged) { finish(judged); });
    Q_EMIT changed();
}

void DutyPlanner::show(const JudgedPtr& judged) {
    report_ = std::make_shared<const DutyReport>(document_.project(), judged);
    Q_EMIT changed();
}

void DutyPlanner::finish(const JudgedPtr& judged) {
    if (isAgain_) {
        edit(Text::tr("make the duties again"), judged->plan);
    } else {
        document_.rememberDuties(judged->day, judged->plan);
        followed_ = whatDutiesNeed(document_.project());
    }
    if (isSearching()) {
        return;
    }
    measure_.start([judged](const Watch& watch) { return yardsticksFor(*judged, watch); },
                   [this, judged](DutyYardsticks yardsticks) {
                       report_ = std::make_shared<const DutyReport>(document_.project(), judged,
                                                                    std::move(yardsticks));
                       Q_EMIT changed();
                   });
    show(judged);
}

void DutyPlanner::stop() {
    search_.cancel();
    ++searches_;
    if (hasInterim_) {
        finish(std::make_shared<const duties::JudgedDay>(report_->judged()));
        return;
    }
    if (!isAgain_) {
        report_ = nullptr;
        obstacles_ = QStringList{Text::tr("The search was stopped before it had any duties.")};
    }
    Q_EMIT changed();
}

void DutyPlanner::edit(const QString& name, duties::DayPlan plan) {
    const duties::ServiceDay day =
        report_ ? report_->day() : serviceDayOf(document_.project(), kinds_[kind_].dates.front());
    document_.edit(name, [&](Project& project) { storeDuties(project, day, std::move(plan)); });
}

} // namespace homeward::ui

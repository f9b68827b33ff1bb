#include "ui/rota/rota_planner.h"

#include "planning/rota_crews.h"
#include "project/duties/stored_duties.h"
#include "project/planning.h"
#include "project/project_dates.h"
#include "text/translate.h"
#include "ui/rules/conditions_offer.h"

namespace homeward::ui {
namespace {

/// Of the rotas, that is their depots and their first week.
Project whatWeeksNeed(const Project& project) {
    Project needed = essenceOf(project);
    needed.dutyPlans = project.dutyPlans;
    for (const rota::Rota& rota : project.rotas) {
        if (needed.rotas.empty() || needed.rotas.back().depot != rota.depot) {
            needed.rotas.push_back({{}, rota.depot, {}, rota.from});
        }
    }
    return needed;
}

DateRange fourWeeksFrom(Date monday) {
    return {monday, monday + Days(4 * daysInWeek)};
}

/// From the week in view, told from the first week that the others have.
template <typename Make>
std::vector<rota::Rota> madeFrom(Project project, Date monday, Make make) {
    const Date from = project.rotas.front().from;
    std::ranges::for_each(project.rotas, [&](rota::Rota& each) { each = each.since(monday); });
    std::vector<rota::Rota> rotas = make(operationOf(project, fourWeeksFrom(from)));
    std::ranges::for_each(rotas, [&](rota::Rota& each) { each = each.since(from); });
    return rotas;
}

} // namespace

RotaPlanner::RotaPlanner(Desk& desk, QObject* parent) : QObject(parent), desk_(desk) {
    rivalJob_.giveWay();
    connect(&desk.document, &Document::replaced, this, [this] {
        job_.cancel();
        followed_.reset();
        monday_.reset();
        index_ = 0;
    });
    connect(&desk.document, &Document::changed, this, &RotaPlanner::follow);
    connect(&job_, &Job::failed, this, [this](const Problems& problems) {
        obstacles_ = describe(problems, 10);
        Q_EMIT changed();
    });
}

void RotaPlanner::setInView(bool isInView) {
    isInView_ = isInView;
    rivalJob_.cancel();
    // Another page may make the same duties meanwhile.
    if (!isInView && (job_.isRunning() || !report_)) {
        job_.cancel();
        followed_.reset();
    }
    follow();
}

void RotaPlanner::follow() {
    if (!isInView_) {
        return;
    }
    const Project& project = desk_.project();
    if (Project needed = whatWeeksNeed(project); followed_ != needed || job_.isRunning()) {
        followed_ = std::move(needed);
        weeks_.clear();
        rival_ = nullptr;
        job_.cancel();
        rivalJob_.cancel();
        obstacles_ = faultsInTimetables(project);
        if (obstacles_.isEmpty()) {
            plan(project);
        }
    }
    makeReport();
}

void RotaPlanner::plan(const Project& project) {
    const Date from = project.rotas.empty()
                          ? nearestWeekWithTrips(project, fromQDate(nextRosterStart(project)))
                          : project.rotas.front().from;
    job_.start(
        [project, from](const Watch& watch) {
            Project planned = project;
            planDuties(planned, fourWeeksFrom(from), watch);
            const UsualWeeks weeks = usualWeeksFrom(operationOf(planned, fourWeeksFrom(from)), from, watch);
            for (const auto& [depot, week] : weeks) {
                if (std::ranges::count(planned.rotas, depot, &rota::Rota::depot) == 0) {
                    planned.rotas = rotasMadeAgain(operationOf(planned, fourWeeksFrom(from)), week,
                                                   planned.rotaKind, from, {}, watch);
                }
            }
            return std::pair(planned, weeks);
        },
        [this](std::pair<Project, UsualWeeks> made) {
            desk_.document.rememberPlans(made.first);
            followed_ = whatWeeksNeed(desk_.project());
            weeks_ = std::move(made.second);
            if (weeks_.empty()) {
                obstacles_ = QStringList{Text::tr("No duty can be made of these trips.")};
            }
            makeReport();
        });
}

void RotaPlanner::makeReport() {
    report_ = nullptr;
    Project project = desk_.project();
    std::erase_if(project.rotas, [&](const rota::Rota& each) { return !weeks_.contains(each.depot); });
    if (!project.rotas.empty()) {
        monday_ = monday_.value_or(std::max(project.rotas.front().from, mondayOf(desk_.today())));
        for (const auto& [depot, week] : weeks_) {
            seatCrews(project.rotas, week, project.crews,
                      fourWeeksFrom(std::max(project.rotas.front().from, mondayOf(desk_.today()))));
        }
        desk_.document.rememberPlans(project);
        followed_ = whatWeeksNeed(project);
        index_ = std::min(index_, static_cast<int>(project.rotas.size()) - 1);
        report_ = std::make_shared<const RotaReport>(project, project.rotas[index_],
                                                     weeks_.at(project.rotas[index_].depot), *monday_);
        seekRival();
    }
    Q_EMIT changed();
}

void RotaPlanner::seekRival() {
    const rota::Rota& own = report_->rota();
    if (!own.isByHand || (rival_ && (rival_->name() != report_->name() || rival_->rota().kind != own.kind))) {
        rival_ = nullptr;
        rivalJob_.cancel();
    }
    if (!own.isByHand || rival_ || rivalJob_.isRunning()) {
        return;
    }
    rivalJob_.start(
        [remake = remaking(own.kind), project = desk_.project(), own,
         week = report_->week()](const Watch& watch) -> RotaReportPtr {
            const std::vector<rota::Rota> made = remake(watch);
            const auto same = std::ranges::find_if(made, [&](const rota::Rota& each) {
                return each.depot == own.depot && each.name == own.name;
            });
            return same == made.end() ? nullptr
                                      : std::make_shared<const RotaReport>(project, *same, week, own.from);
        },
        [this](RotaReportPtr rival) {
            rival_ = std::move(rival);
            Q_EMIT changed();
        });
}

void RotaPlanner::showRota(int index) {
    index_ = index;
    rivalJob_.cancel();
    makeReport();
}

void RotaPlanner::showWeek(Date date) {
    monday_ = mondayOf(date);
    makeReport();
}

std::function<std::vector<rota::Rota>(const Watch&)> RotaPlanner::remaking(rota::Kind kind) const {
    const std::optional<int> only = report_->rota().hasOwnDuties ? std::optional(index_) : std::nullopt;
    return [project = desk_.project(), week = report_->week(), first = monday(), kind,
            only](const Watch& watch) {
        return madeFrom(project, first, [&](const Operation& operation) {
            return rotasMadeAgain(operation, week, kind, first, only, watch);
        });
    };
}

std::function<std::vector<rota::Rota>(const Watch&)> RotaPlanner::mending() const {
    return [project = desk_.project(), week = report_->week(), first = monday()](const Watch& watch) {
        return madeFrom(project, first,
                        [&](const Operation& operation) { return rotasMended(operation, week, watch); });
    };
}

} // namespace homeward::ui

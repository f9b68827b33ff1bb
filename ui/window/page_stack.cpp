#include "ui/window/page_stack.h"

#include "text/translate.h"
#include "ui/crews/crews_page.h"
#include "ui/day/day_page.h"
#include "ui/duties/duties_page.h"
#include "ui/lines/lines_page.h"
#include "ui/month/month_page.h"
#include "ui/rota/rota_page.h"

#include <QAction>

namespace homeward::ui {

QString PageStack::title(int page) {
    return QStringList{Text::tr("Lines"), Text::tr("Duties"), Text::tr("Rota"),
                       Text::tr("Crews"), Text::tr("Month"),  Text::tr("Day")}
        .at(page);
}

PageStack::PageStack(Desk& desk)
    : editor_(new RosterEditor(desk, this)), commands_(new RosterCommands(*editor_)),
      lines_(new LinesPage(desk)), duties_(new DutiesPage(desk.document)), rota_(new RotaPage(desk)) {
    auto* day = new DayPage(*editor_, *commands_);
    addWidget(lines_);
    addWidget(duties_);
    addWidget(rota_);
    addWidget(new CrewsPage(desk));
    addWidget(new MonthPage(*editor_, *commands_));
    addWidget(day);

    connect(&desk.document, &Document::replaced, this, [this, &desk] {
        const Page planning = desk.project().dutySettings == duties::Settings() ? Lines : Duties;
        setCurrentIndex(editor_->hasRosterOn(desk.today()) ? Day : planning);
    });
    connect(commands_, &RosterCommands::rosterMade, this,
            [this] { open(currentIndex() == Day ? Day : Month); });
    connect(editor_, &RosterEditor::coverNeeded, this, [this, day](const News& news) {
        open(Day);
        day->showDate(news.call.until);
        day->findCover(news);
    });
    connect(editor_, &RosterEditor::illnessReported, this, [this, day](roster::CrewId crew, Date date) {
        open(Day);
        day->showDate(date);
        day->reportIllness(crew);
    });
}

DayPage& PageStack::day() const {
    return *static_cast<DayPage*>(widget(Day));
}

void PageStack::open(int page) {
    setCurrentIndex(page);
    currentWidget()->setFocus();
}

PageStack::Step PageStack::nextStep() const {
    const Project& project = editor_->desk().project();
    if (currentIndex() == Duties && !project.isEmpty() && project.rosters.empty()) {
        return {Text::tr("Next: see the rota"), Rota};
    }
    if (project.rosters.empty() && !commands_->make->isEnabled()) {
        return {currentIndex() == Lines ? QString() : Text::tr("First: the timetables")};
    }
    if (project.rosters.empty()) {
        return currentIndex() < Crews && project.crews.empty()
                   ? Step{Text::tr("Next: list your crews"), Crews}
               : currentIndex() == Month ? Step()
                                         : Step{Text::tr("Next: make the month's roster"), Month};
    }
    return currentIndex() < Month    ? Step{Text::tr("Next: see the month"), Month}
           : currentIndex() == Month ? Step{Text::tr("Each morning: open the day"), Day}
                                     : Step();
}

} // namespace homeward::ui

#include "ui/day/cover_panel.h"

#include "project/planning.h"
#include "project/roster_edits.h"
#include "text/translate.h"
#include "ui/common/job_progress.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/day/call_cards.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QPushButton>

namespace homeward::ui {

CoverPanel::CoverPanel(Desk& desk) : desk_(desk), title_(paragraph()), body_(new QWidget) {
    makeHeading(title_, 1.2);
    title_->setObjectName("news");
    QBoxLayout* head = rowOf({title_, button(Text::tr("Cancel"), [this] { finish(); })});
    head->setStretchFactor(title_, 1);
    setLayout(
        columnOf({widgetOf(head), new JobProgress(job_, Text::tr("Working…"), [this] { finish(); }), body_}));
    localAction(this, Text::tr("Cancel"), Qt::Key_Escape, [this] { finish(); });

    // The ways hold a whole project, so any other change outdates them.
    connect(&desk.document.undoStack(), &QUndoStack::indexChanged, this, &CoverPanel::finish);
    connect(&desk.document, &Document::replaced, this, &CoverPanel::finish);
    connect(&job_, &Job::failed, this, [this](const Problems& problems) {
        finish();
        showProblems(window(), Text::tr("The roster was not changed."), problems);
    });
}

/// Undo takes back the news, which is the last thing that the user did.
bool CoverPanel::event(QEvent* event) {
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo)) {
        return QWidget::event(event);
    }
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        finish();
    }
    return true;
}

void CoverPanel::setBody(QWidget* body) {
    // Later, since this may run inside the click of one of its buttons.
    body_->hide();
    body_->deleteLater();
    body_ = scrolling(body);
    static_cast<QBoxLayout*>(layout())->addWidget(body_, 1);
}

void CoverPanel::search(const News& news, Date inView) {
    isOpen_ = true;
    news_ = news;
    date_ = inView;
    title_->setText(news.title);
    setBody(widgetOf(
        columnOf({paragraph(Text::tr("Looking for ways to cover the work…"), Tone::Muted), nullptr})));
    job_.start(
        [news](const Watch& watch) {
            Found found{waysToCover(operationOf(news.project, news.call), news.call, watch), {}, {}};
            for (const Cover& way : found.covers.ways) {
                found.calls.push_back(callsFor(way, news.project));
            }
            found.reasons = reasonsOfOthers(found.covers, news.project);
            return found;
        },
        [this](Found found) { showFound(std::move(found)); });
}

void CoverPanel::searchWithout(const roster::Crew& crew) {
    News news = news_;
    news.call.undisturbed.push_back(crew);
    news.title += " · " + Text::tr("%1 said no").arg(QString::fromStdString(crew.name));
    search(news, date_);
}

QWidget* CoverPanel::makeWay(std::size_t way) {
    const Cover& cover = found_.covers.ways[way];
    QLabel* title = paragraph(coverTitle(cover));
    makeHeading(title);
    QPushButton* take = button(Text::tr("Apply"), [this, way] { apply(found_.covers.ways[way]); });
    take->setAccessibleDescription(title->text() + ". " + coverCost(cover));
    if (way == 0) {
        makePrimary(take);
    }
    QBoxLayout* head = rowOf({title, take});
    head->setStretchFactor(title, 1);
    auto* calls = new CallCards({}, [this](const roster::Crew& crew) { searchWithout(crew); });
    calls->showCalls(found_.calls[way]);
    QBoxLayout* column = columnOf(
        {widgetOf(head),
         paragraph(coverCost(cover), cover.uncovered + cover.breaches > 0 ? Tone::Alert : Tone::Muted), calls,
         linkButton(Text::tr("Show on the chart"), [this, way] { preview(found_.covers.ways[way]); })},
        8);
    column->setSpacing(2);
    return cardOf(column);
}

void CoverPanel::showFound(Found found) {
    found_ = std::move(found);
    QBoxLayout* column = columnOf({paragraph(Text::tr("Ways to cover the work, best first"), Tone::Muted)});
    for (std::size_t way = 0; way < found_.covers.ways.size(); ++way) {
        column->addWidget(makeWay(way));
    }
    if (!found_.covers.open.empty()) {
        QLabel* heading = paragraph(Text::tr("The other crews"));
        makeHeading(heading);
        QLabel* reasons = paragraph(found_.reasons.join('\n'));
        reasons->setObjectName("reasons");
        column->addWidget(linkButton(Text::tr("Note it, and leave the work uncovered"),
                                     [this] { apply(found_.covers.bare); }));
        column->addWidget(heading);
        column->addWidget(reasons);
    }
    column->addStretch(1);
    column->setContentsMargins(0, 0, 4, 0);
    setBody(widgetOf(column));
    preview(found_.covers.bare);
    body_->findChild<QPushButton*>()->setFocus();
}

void CoverPanel::preview(const Cover& cover) {
    const int index = cover.rosters.indexFrom(date_);
    const roster::Roster* shown = &cover.rosters[index];
    std::set<roster::CrewId> touched;
    if (const auto changed = cover.changed.find(index); changed != cover.changed.end()) {
        for (const auto& [day, had] : changed->second) {
            if (needsTelling(*shown, day)) {
                touched.insert(day.first);
            }
        }
    }
    Project project = news_.project;
    project.rosters = cover.rosters;
    Q_EMIT previewed(std::make_shared<const RosterReport>(*shown, project), touched);
}

void CoverPanel::apply(const Cover& cover) {
    desk_.document.edit(news_.undoName, [&](Project& project) {
        project = news_.project;
        setRosters(project, cover.rosters);
    });
    finish();
}

void CoverPanel::finish() {
    job_.cancel();
    if (std::exchange(isOpen_, false)) {
        Q_EMIT closed();
    }
}

} // namespace homeward::ui

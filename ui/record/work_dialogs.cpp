#include "ui/record/work_dialogs.h"

#include "project/company.h"
#include "project/record/closing.h"
#include "project/record/work_edits.h"
#include "project/roster_edits.h"
#include "report/record/bus_words.h"
#include "report/record/record_words.h"
#include "report/shift_words.h"
#include "report/staff_words.h"
#include "text/dates.h"
#include "text/direction.h"
#include "text/translate.h"
#include "text/written_dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/edit_dialog.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPushButton>

namespace homeward::ui {
namespace {

using namespace roster;

/// Those on the list, or else the numbered ones of the roster on show.
std::vector<Crew> crewsToName(const RosterEditor& editor) {
    std::vector<Crew> crews = editor.desk().project().crews;
    if (editor.report()) {
        std::ranges::copy_if(editor.report()->roster().crews, std::back_inserter(crews),
                             [](const Crew& crew) { return !crew.isListed && !crew.isOutside; });
    }
    return crews;
}

class ExtraDialog : public EditDialog {
public:
    ExtraDialog(const RosterEditor& editor, Extra extra, const ExtraTimes& times)
        : EditDialog(editor.dialogParent(), extra.isHire ? Text::tr("Private hire") : Text::tr("Other work")),
          extra_(std::move(extra)), crews_(crewsToName(editor)),
          depots_(depotsOf(editor.desk().project()).openDepots()) {
        const bool isHire = extra_.isHire;
        const auto text = [](const std::string& each) { return QString::fromStdString(each); };
        title_ = addText("title", isHire ? Text::tr("Customer") : Text::tr("What"), text(extra_.title),
                         isHire ? QString() : Text::tr("Training, a medical…"));
        date_ = addDate("date", Text::tr("Date"), toQDate(times.date));
        from_ = addText("from", Text::tr("From"), text(extra_.from));
        to_ = addText("to", Text::tr("To"), text(extra_.to));
        begins_ =
            addText("begins", isHire ? Text::tr("Departure") : Text::tr("Begins"), times.begins, "09:00");
        ends_ = addText("ends", isHire ? Text::tr("Arrival") : Text::tr("Ends"), times.ends,
                        isHire ? "10:30" : "17:00");
        backBegins_ = addText("backBegins", Text::tr("Leaves to come back"), times.backBegins,
                              Text::tr("Empty for one way"));
        backEnds_ = addText("backEnds", Text::tr("Is back"), times.backEnds);
        waits_ = addTick("waits", Text::tr("The crew and the bus wait with the party"), extra_.waits);
        approach_ = addText("approach", Text::tr("From the depot"), times.approach, "0:00");
        breaks_ = addText("breaks", Text::tr("Breaks on each way"), times.breaks, "0:00");
        for (QWidget* field : std::initializer_list<QWidget*>{from_, to_, backBegins_, backEnds_, waits_,
                                                              approach_, breaks_}) {
            showRow(field, isHire);
        }
        const std::vector<QString> labels = crewLabels(crews_);
        const auto named = std::ranges::find_if(crews_, [&](const Crew& crew) {
            return rota::Holder{crew.name, crew.number} == extra_.crew;
        });
        crew_ = addChoice("crew", Text::tr("Crew"),
                          QStringList{Text::tr("Any that can")} + QStringList(labels.begin(), labels.end()),
                          named == crews_.end() ? 0 : 1 + static_cast<int>(named - crews_.begin()));
        depot_ = addChoice("depot", Text::tr("Depot"), openDepotNames(editor.desk().project()),
                           static_cast<int>((std::ranges::find(depots_, extra_.depot) - depots_.begin()) %
                                            std::ssize(depots_)));
        note_ = addText("note", Text::tr("Note"), text(extra_.note));
    }

    /// Throws Refusal.
    Extra typed(const Project& project) {
        Extra extra = extra_;
        for (const auto& [field, box] : {std::pair(&extra.title, title_),
                                         {&extra.from, from_},
                                         {&extra.to, to_},
                                         {&extra.note, note_}}) {
            *field = box->text().simplified().toStdString();
        }
        const Crew* crew = crew_->currentIndex() > 0 ? &crews_[crew_->currentIndex() - 1] : nullptr;
        showRow(depot_, crew == nullptr && depots_.size() > 1);
        extra.crew = crew != nullptr ? rota::Holder{crew->name, crew->number} : rota::Holder();
        extra.depot = crew != nullptr ? crew->depot : depots_[depot_->currentIndex()];
        extra.waits = waits_->isChecked();
        if (begins_->text().isEmpty() || ends_->text().isEmpty()) {
            throw Refusal({}, Text::tr("Enter when it begins and ends."));
        }
        readExtraTimes(extra,
                       {fromQDate(date_->date()), begins_->text(), ends_->text(), backBegins_->text(),
                        backEnds_->text(), approach_->text(), breaks_->text()},
                       project);
        return extra;
    }

private:
    Extra extra_;
    std::vector<Crew> crews_;
    std::vector<DepotId> depots_;
    QLineEdit* title_;
    QLineEdit* from_;
    QLineEdit* to_;
    QLineEdit* begins_;
    QLineEdit* ends_;
    QLineEdit* backBegins_;
    QLineEdit* backEnds_;
    QLineEdit* approach_;
    QLineEdit* breaks_;
    QLineEdit* note_;
    DateBox* date_;
    QCheckBox* waits_;
    QComboBox* crew_;
    QComboBox* depot_;
};

void askExtra(RosterEditor& editor, const Extra& start, const ExtraTimes& times) {
    Desk& desk = editor.desk();
    ExtraDialog dialog(editor, start, times);
    Project after;
    Extra extra;
    const bool isTaken = dialog.ask([&]() -> EditDialog::Outcome {
        after = desk.project();
        extra = dialog.typed(after);
        extra.id = putExtra(after, extra, desk.now());
        refuseChangeOfClosed(desk.project(), after);
        if (!after.rosters.covers(datesOfExtra(extra, after).first)) {
            return {{Text::tr("It will be covered when the roster for that date is made.")}};
        }
        const QStringList troubles = troublesOfExtra(after, extra.id);
        return {troubles, !troubles.isEmpty()};
    });
    if (!isTaken) {
        return;
    }
    const QString name = Text::tr("enter %1").arg(QString::fromStdString(extra.title));
    if (const auto call =
            faultsInTimetables(after).isEmpty() ? coverForExtra(after, extra.id, desk.now()) : std::nullopt) {
        Q_EMIT editor.coverNeeded({extraText(extra, after), name, after, *call});
    } else {
        desk.document.edit(name, [&](Project& project) { project = after; });
    }
}

} // namespace

void askNewExtra(RosterEditor& editor, bool isHire, Date date, const std::optional<Crew>& crew) {
    askExtra(editor,
             {.isHire = isHire, .crew = crew ? rota::Holder{crew->name, crew->number} : rota::Holder()},
             {date});
}

void askToChangeExtra(RosterEditor& editor, const Extra& extra) {
    askExtra(editor, extra, timesOf(extra, editor.desk().project()));
}

void dropExtra(RosterEditor& editor, const Extra& extra) {
    editor.desk().document.edit(Text::tr("remove %1").arg(QString::fromStdString(extra.title)),
                                [id = extra.id](Project& project) { removeExtra(project, id); });
}

void showExtras(RosterEditor& editor) {
    enum Answer { Change = QDialog::Accepted, Remove, AddHire, AddWork };
    const Project& project = editor.desk().project();
    QList<Extra> extras = project.record.extras;
    std::ranges::stable_sort(extras, {}, [](const Extra& each) { return each.time.begins; });

    QDialog dialog(editor.dialogParent());
    dialog.setWindowTitle(Text::tr("Hires and other work"));
    auto* list = new QListWidget;
    list->setAccessibleName(dialog.windowTitle());
    std::ranges::for_each(extras,
                          [&](const Extra& each) { list->addItem(leftToRight(extraText(each, project))); });
    const auto past = std::ranges::count_if(
        extras, [&](const Extra& each) { return each.time.ends < editor.desk().now(); });
    list->setCurrentRow(std::min(static_cast<int>(past), list->count() - 1));
    const auto answerButton = [&](const QString& text, Answer answer) {
        QPushButton* made = button(text, [&dialog, answer] { dialog.done(answer); });
        made->setEnabled(answer >= AddHire || !extras.isEmpty());
        return made;
    };
    dialog.setLayout(columnOf(
        {list, widgetOf(rowOf({answerButton(Text::tr("Private hire") + "…", AddHire),
                               answerButton(Text::tr("Other work") + "…", AddWork),
                               answerButton(Text::tr("Change…"), Change),
                               answerButton(Text::tr("Remove"), Remove), nullptr, closeBox(&dialog)}))},
        12));
    QObject::connect(list, &QListWidget::itemActivated, &dialog, &QDialog::accept);
    dialog.resize(680, 400);
    const int answer = dialog.exec();
    if (answer >= AddHire) {
        askNewExtra(editor, answer == AddHire, editor.desk().today());
    } else if (answer != QDialog::Rejected) {
        (answer == Change ? askToChangeExtra : dropExtra)(editor, extras.at(list->currentRow()));
    }
}

void askToSwapDays(RosterEditor& editor, CrewId crew, Date date) {
    const auto report = editor.report();
    std::vector<CrewId> crews = report->crews();
    std::erase(crews, noCrew);
    QStringList names;
    std::ranges::transform(crews, std::back_inserter(names),
                           [&](CrewId each) { return report->crewName(each); });
    const int own = crew == noCrew ? 0 : static_cast<int>(std::ranges::find(crews, crew) - crews.begin());

    EditDialog dialog(editor.dialogParent(), Text::tr("Swap days"), Text::tr("Swap"));
    dialog.addNote(Text::tr(
        "The two crews exchange all that they have on these dates. To trade a day for a day, give both."));
    QComboBox* one = dialog.addChoice("one", Text::tr("Crew"), names, own);
    QComboBox* another = dialog.addChoice("another", Text::tr("Swap with"), names, own == 0 ? 1 : 0);
    QLineEdit* days = dialog.addText("dates", Text::tr("Dates"), localText(date));
    addCalendar(days, Picks::ManyDates, toQDate(date));
    Handover swap;
    const bool isTaken = crews.size() > 1 && dialog.ask([&]() -> EditDialog::Outcome {
        const auto dates = parseDateSet(days->text(), localDateOrder());
        if (!dates) {
            throw Refusal({}, dateSetError(days->text()));
        }
        swap =
            daysToSwap(editor.checker(), crews[one->currentIndex()], crews[another->currentIndex()], *dates);
        QStringList lines;
        for (const auto& [taker, work] : {std::pair(swap.to, swap.work), std::pair(swap.from, swap.back)}) {
            lines << report->crewName(taker) + ": " +
                         (work.empty() ? Text::tr("no work") : workText(*report, work));
        }
        if (swap.hindrance) {
            lines << "! " + report->crewName(swap.hindrance->crew) + ": " +
                         hindranceText(*report, *swap.hindrance);
        }
        return {lines, swap.hindrance.has_value()};
    });
    if (isTaken) {
        editor.desk().document.edit(Text::tr("swap days"), [&](Project& project) {
            changeRoster(project, editor.month(), [&](Roster& stored) { carryOut(stored, swap, true); });
        });
    }
}

void askOutsideDriver(RosterEditor& editor) {
    const Work work = editor.chosen();
    EditDialog dialog(editor.dialogParent(), Text::tr("Outside driver"));
    dialog.addNote(workText(*editor.report(), work) + '\n' +
                   Text::tr("Homeward gives an outside driver nothing more, and knows nothing of the "
                            "driver's work for others."));
    QLineEdit* name = dialog.addText("name", Text::tr("Name"));
    QLineEdit* phone = dialog.addText("phone", Text::tr("Phone"));
    Project after;
    if (dialog.ask([&] {
            after = editor.desk().project();
            giveToOutsideDriver(after, editor.month(), work, name->text(), phone->text());
            refuseChangeOfClosed(editor.desk().project(), after);
            const QStringList breaches =
                breachLines(after, breachesGained(editor.desk().project().rosters, after.rosters));
            return EditDialog::Outcome{breaches, !breaches.isEmpty()};
        })) {
        editor.desk().document.edit(Text::tr("give work to an outside driver"),
                                    [&](Project& project) { project = after; });
    }
}

} // namespace homeward::ui

#include "ui/roster/roster_dialogs.h"

#include "report/staff_words.h"
#include "report/worked_plan.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/time_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPushButton>

namespace homeward::ui {
namespace {

/// The dialog can be accepted only while each box has a date in its range.
void requireDates(QDialogButtonBox* buttons, QLabel* note, const std::vector<DateBox*>& boxes) {
    const auto check = [=] {
        const auto bad =
            std::ranges::find_if(boxes, [](const DateBox* box) { return !box->error().isEmpty(); });
        buttons->button(QDialogButtonBox::Ok)->setEnabled(bad == boxes.end());
        note->setText(bad == boxes.end() ? QString() : (*bad)->error());
    };
    for (const DateBox* box : boxes) {
        QObject::connect(box, &QLineEdit::textChanged, note, check);
    }
}

/// The last day follows the first, a month or as many days on.
void addDates(QFormLayout& form, DateBox* first, DateBox* last) {
    const bool isMonth = first->date().addMonths(1).addDays(-1) == last->date();
    const auto follow = [=, days = first->date().daysTo(last->date())](QDate date) {
        last->setRange(date, date.addDays(limits::rosterDays - 1));
        last->setDate(isMonth ? date.addMonths(1).addDays(-1) : date.addDays(days));
    };
    QObject::connect(first, &DateBox::dateChanged, last, follow);
    follow(first->date());
    form.addRow(Text::tr("First day"), first);
    form.addRow(Text::tr("Last day"), last);
}

/// Adds the buttons, and runs it.
bool askWith(QDialog& dialog, QFormLayout& form, const QString& okText, const std::vector<DateBox*>& boxes) {
    QLabel* note = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons = okCancel(&dialog, okText);
    form.addRow(note);
    form.addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    requireDates(buttons, note, boxes);
    return dialog.exec() == QDialog::Accepted;
}

QString wayNote(roster::Way way) {
    return std::array{
        Text::tr("The plan as it is shown. Each depot may need other crews than it has."),
        Text::tr("The shortest plan that is found to be covered by the listed crews, at their own depots."),
        Text::tr(
            "The plan that is found to need the fewest crews, within the longest time away that the rules "
            "allow. With no such limit, it is as short as the plan that is shown.")}
        .at(static_cast<std::size_t>(way));
}

QString basisNote(roster::Basis basis) {
    const QString own =
        basis == roster::Basis::Rota
            ? Text::tr("The month is the rota laid on its dates, and goes on where the last one stopped.")
            : Text::tr("Each crew gets duties from day to day, with no pattern that repeats.");
    return own + ' ' +
           Text::tr(
               "Duties are cut for the least cost, and may differ from the round trips on the Lines page.");
}

/// Only a new roster chooses its basis.
void addWays(QFormLayout& form, WayChoice* choice, bool choosesBasis) {
    if (choice == nullptr) {
        return;
    }
    auto* box = new QComboBox;
    box->setObjectName("way");
    for (const roster::Way way : roster::ways) {
        if (way != roster::Way::FitCrews || choice->canFit) {
            box->addItem(wayTitle(way), static_cast<int>(way));
        }
    }
    box->setCurrentIndex(box->findData(static_cast<int>(choice->way)));
    QLabel* note = paragraph({}, Tone::Muted);
    note->setMinimumHeight(7 * note->fontMetrics().height());
    note->setAlignment(Qt::AlignTop);
    auto* basis = new QComboBox;
    basis->setObjectName("basis");
    std::ranges::for_each(roster::bases, [&](roster::Basis each) { basis->addItem(basisTitle(each)); });
    basis->setCurrentIndex(static_cast<int>(choice->basis));
    basis->setEnabled(choosesBasis);
    form.addRow(Text::tr("The crews work"), basis);
    form.addRow(Text::tr("Plan for"), box);
    auto* fit = new QCheckBox(Text::tr("Fit the duties to my crews"));
    fit->setObjectName("fit");
    fit->setChecked(choice->fitsDuties.value_or(false));
    form.addRow(QString(), fit);
    form.addRow(note);
    const auto follow = [=, &form] {
        choice->basis = roster::bases.at(basis->currentIndex());
        const bool hasWays = choice->basis == roster::Basis::RoundTrips;
        choice->way = hasWays            ? static_cast<roster::Way>(box->currentData().toInt())
                      : fit->isChecked() ? roster::Way::FitCrews
                                         : roster::Way::Shortest;
        const QString fitting = Text::tr("If a depot has too few crews, the duties that are not locked are "
                                         "made again to need fewer there. They may cost more.");
        note->setText(hasWays ? wayNote(choice->way)
                              : basisNote(choice->basis) + (fit->isChecked() ? ' ' + fitting : ""));
        form.setRowVisible(box, hasWays);
        form.setRowVisible(fit, !hasWays && choice->fitsDuties);
    };
    QObject::connect(box, &QComboBox::currentIndexChanged, note, follow);
    QObject::connect(fit, &QCheckBox::toggled, note, follow);
    QObject::connect(basis, &QComboBox::currentIndexChanged, note, follow);
    follow();
}

} // namespace

std::optional<Dates> askRosterDates(QWidget* parent, Dates suggested, WayChoice& way) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Make a roster…"));
    auto* first = new DateBox("first", suggested.first);
    auto* last = new DateBox("last", suggested.second);
    auto* form = new QFormLayout(&dialog);
    addDates(*form, first, last);
    addWays(*form, &way, true);
    return askWith(dialog, *form, Text::tr("Make"), {first, last})
               ? std::optional(Dates(first->date(), last->date()))
               : std::nullopt;
}

std::optional<QDate> askDate(QWidget* parent, const QString& title, QDate suggested, Dates range,
                             WayChoice* way) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    auto* first = new DateBox("first", suggested);
    first->setRange(range.first, range.second);
    auto* form = new QFormLayout(&dialog);
    form->addRow(paragraph(way != nullptr
                               ? Text::tr("Earlier days stay as they are. From this one on, the round trips "
                                          "are those of a new plan, which may change many.")
                               : Text::tr("Earlier days stay as they are. From this one on, as few round "
                                          "trips as possible change crews."),
                           Tone::Muted));
    form->addRow(Text::tr("First day"), first);
    addWays(*form, way, false);
    return askWith(dialog, *form, Text::tr("Show the changes"), {first}) ? std::optional(first->date())
                                                                         : std::nullopt;
}

std::optional<Illness> askIllness(QWidget* parent, const RosterReport& report, roster::CrewId suggested,
                                  Date date) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Report ill…"));
    QComboBox* crews = narrowCombo("crew");
    for (const roster::CrewId crew : report.crews()) {
        if (crew != roster::noCrew) {
            crews->addItem(report.crewName(crew), static_cast<int>(crew));
        }
    }
    crews->setCurrentIndex(std::max(0, crews->findData(static_cast<int>(suggested))));
    auto* first = new DateBox("first", toQDate(date));
    auto* last = new DateBox("last", toQDate(date));
    first->setRange(report.date(0), report.date(report.roster().days - 1));
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Crew"), crews);
    addDates(*form, first, last);
    if (crews->count() == 0 || !askWith(dialog, *form, Text::tr("Find cover"), {first, last})) {
        return std::nullopt;
    }
    return Illness{static_cast<roster::CrewId>(crews->currentData().toInt()),
                   {fromQDate(first->date()), fromQDate(last->date().addDays(1))}};
}

std::optional<Interval> askStandby(QWidget* parent, const QString& title, const Zone& zone,
                                   Interval suggested, const std::function<QString(Interval)>& objection) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    const auto box = [&](const char* name, Moment moment) {
        auto* made = new QLineEdit(clockText(zone.toLocal(moment).time_since_epoch()));
        made->setObjectName(name);
        return made;
    };
    QLineEdit* begins = box("begins", suggested.begins);
    QLineEdit* ends = box("ends", suggested.ends);
    QLabel* note = paragraph({}, Tone::Alert);
    QDialogButtonBox* buttons = okCancel(&dialog);
    auto* form = new QFormLayout(&dialog);
    form->addRow(
        paragraph(Text::tr("The crew waits to be called, and is offered first when work needs cover. "
                           "Any work that it has then is left uncovered."),
                  Tone::Muted));
    form->addRow(Text::tr("From", "a time"), begins);
    form->addRow(Text::tr("Until"), ends);
    form->addRow(note);
    form->addRow(buttons);
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    Interval span;
    const auto check = [&] {
        TripRow times;
        setField(times, TripField::Departs, begins->text());
        setField(times, TripField::Arrives, ends->text());
        if (const auto from = times.departs.value, until = times.arrives.value;
            from && until && wrap(*until - *from, oneDay) >= std::chrono::hours(1)) {
            const LocalTime start = zone.dateAt(suggested.begins) + wrap(*from, oneDay);
            span = {zone.fromLocal(start), zone.fromLocal(start + wrap(*until - *from, oneDay))};
            note->setText(objection(span));
        } else {
            note->setText(Text::tr("Write two times like 06:00, at least an hour apart."));
        }
        buttons->button(QDialogButtonBox::Ok)->setEnabled(note->text().isEmpty());
    };
    QObject::connect(begins, &QLineEdit::textChanged, &dialog, check);
    QObject::connect(ends, &QLineEdit::textChanged, &dialog, check);
    check();
    return dialog.exec() == QDialog::Accepted ? std::optional(span) : std::nullopt;
}

std::optional<QDate> askDay(QWidget* parent, QDate suggested, Dates range) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Go to…"));
    auto* date = new DateBox("date", suggested);
    date->setRange(range.first, range.second);
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Date"), date);
    return askWith(dialog, *form, Text::tr("OK"), {date}) ? std::optional(date->date()) : std::nullopt;
}

bool confirmChanges(QWidget* parent, const QString& heading, const QStringList& lines) {
    QDialog dialog(parent);
    dialog.setWindowTitle("Homeward");
    auto* text = new QPlainTextEdit(lines.join('\n'));
    text->setReadOnly(true);
    text->setAccessibleName(heading);
    dialog.setLayout(columnOf({paragraph(heading), text, okCancel(&dialog, Text::tr("Apply"))}, 12));
    dialog.resize(680, 440);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace homeward::ui

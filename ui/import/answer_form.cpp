#include "ui/import/answer_form.h"

#include "formats/text_file.h"
#include "import/sheets/settling/directions.h"
#include "text/days.h"
#include "text/translate.h"
#include "ui/common/date_pickers.h"
#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

#include <set>

namespace homeward::ui {
namespace {

constexpr std::size_t mostMeanings = 24;

QList<std::pair<QString, QString>> namedAsTheyAre(QStringList names) {
    names.removeDuplicates();
    names.removeAll(QString());
    QList<std::pair<QString, QString>> choices;
    for (const QString& name : std::as_const(names)) {
        choices.emplace_back(name, name);
    }
    return choices;
}

void choose(QComboBox* box, const QStringList& values) {
    if (!values.isEmpty() && box->findData(values) < 0) {
        box->addItem(values.join(" + "), values);
    }
    box->setCurrentIndex(std::max(0, box->findData(values)));
}

} // namespace

AnswerForm::AnswerForm(const std::vector<Workbook>& books, bool mayBeRecoded) : form_(new QFormLayout(this)) {
    form_->setContentsMargins(0, 0, 0, 0);
    form_->setVerticalSpacing(4);
    QStringList sheets;
    for (const Workbook& book : books) {
        std::ranges::transform(book.sheets, std::back_inserter(sheets), &Table::name);
    }
    const QComboBox* sheet = addChoice("sheet", Text::tr("Sheet"), namedAsTheyAre(sheets));
    addChoice("encoding", Text::tr("Encoding"), namedAsTheyAre(knownEncodings()));
    addText("range", "range", Text::tr("Cells"), Text::tr("Whole sheet"));
    addText("where", "where", Text::tr("Only rows with"), Text::tr("Like Line=7"));
    addChoice("trips", Text::tr("Each trip is"),
              {{Text::tr("A row"), "down"},
               {Text::tr("A column"), "across"},
               {Text::tr("One cell, its departure"), "boards"},
               {Text::tr("Several rows, its calls"), "calls"}})
        ->setObjectName("orientation");
    addChoice("from", Text::tr("Terminal %1").arg('A'), {});
    addChoice("to", Text::tr("Terminal %1").arg('B'), {});
    addText("runs", "days", Text::tr("Days, if not given"), Text::tr("As found"));
    addText("travel-time", "travelTime", Text::tr("Travel time"), Text::tr("If only departures are given"));
    addChoice("numbers", Text::tr("Bare numbers are"),
              {{Text::tr("Clock times: 6.30"), "clock"},
               {Text::tr("Fractions of a day"), "days"},
               {Text::tr("Hours"), "hours"},
               {Text::tr("Minutes"), "minutes"}});
    addChoice("date-order", Text::tr("First in a date"),
              {{Text::tr("The day"), "dmy"}, {Text::tr("The month"), "mdy"}})
        ->setObjectName("dateOrder");
    form_->setRowVisible(choices_["sheet"], sheet->count() > 2);
    form_->setRowVisible(choices_["encoding"],
                         mayBeRecoded && std::ranges::any_of(books, [](const Workbook& book) {
                             return !book.encoding.isEmpty();
                         }));
    form_->setRowVisible(choices_["date-order"], false);
}

/// Its first entry leaves the matter to Homeward.
QComboBox* AnswerForm::addChoice(const QString& name, const QString& title,
                                 const QList<std::pair<QString, QString>>& choices) {
    QComboBox* box = choices_[name] = narrowCombo(name);
    box->addItem(Text::tr("As found"));
    for (const auto& [text, value] : choices) {
        box->addItem(text, QStringList{value});
    }
    form_->addRow(title, box);
    connect(box, &QComboBox::activated, this, [this, name] {
        // Choices made in one part of a file mean nothing in another.
        if (name == "sheet") {
            texts_["range"]->clear();
            choices_["from"]->setCurrentIndex(0);
            choices_["to"]->setCurrentIndex(0);
            others_.clear();
        }
        Q_EMIT answered(name);
    });
    return box;
}

void AnswerForm::addText(const QString& name, const QString& objectName, const QString& title,
                         const QString& hint) {
    QLineEdit* box = texts_[name] = new QLineEdit;
    box->setObjectName(objectName);
    box->setPlaceholderText(hint);
    form_->addRow(title, box);
    connect(box, &QLineEdit::textEdited, this, [this, name] { Q_EMIT answered(name); });
}

QLineEdit* AnswerForm::boxFor(const QString& name, const QString& subject) {
    QLineEdit*& box = meanings_[{name, fold(subject)}];
    if (box != nullptr) {
        return box;
    }
    box = new QLineEdit;
    box->setObjectName(fold(subject));
    if (name == "season") {
        box->setPlaceholderText(Text::tr("Like 2027-06-01..2027-08-31"));
        box->setAccessibleName(Text::tr("Dates of %1").arg(quoted(subject)));
        addCalendar(box, Picks::ManyDates);
        form_->addRow(new ShortLabel(box->accessibleName()));
        form_->addRow(box);
    } else {
        box->setPlaceholderText(Text::tr("Like Mon-Fri, or a date"));
        box->setAccessibleName(Text::tr("%1 means").arg(quoted(subject.left(18))));
        form_->addRow(plainLabel(box->accessibleName()), box);
    }
    connect(box, &QLineEdit::textChanged, this, [this, name] { Q_EMIT answered(name); });
    return box;
}

Answers AnswerForm::answers() const {
    Answers answers = others_;
    for (const QString& name : choices_.keys()) {
        answers[name] = choices_[name]->currentData().toStringList();
    }
    for (const QString& name : texts_.keys()) {
        const QString text = texts_[name]->text().trimmed();
        answers[name] = text.split(name == "range" || name == "where" ? "; " : "\n", Qt::SkipEmptyParts);
    }
    for (const auto& [key, box] : meanings_) {
        // Dates are typed as they are in this country, whatever the file does.
        const auto dates = parseDateSet(box->text(), dateOrderIn(answers).value_or(localDateOrder()));
        if (!box->text().trimmed().isEmpty()) {
            answers[key.first] << key.second + '=' +
                                      (dates && !dates->empty() ? dateSetKey(*dates) : box->text());
        }
    }
    if (answers["from"].isEmpty() != answers["to"].isEmpty()) {
        answers["from"] = QStringList{answers["from"].value(0, found_.from)};
        answers["to"] = QStringList{answers["to"].value(0, found_.to)};
    }
    answers.removeIf([](const auto& answer) { return answer.value().isEmpty(); });
    return answers;
}

void AnswerForm::setAnswers(const Answers& answers) {
    const QSignalBlocker quiet(this);
    others_ = answers;
    for (const QString& name : choices_.keys()) {
        choose(choices_[name], others_.take(name));
    }
    for (const QString& name : texts_.keys()) {
        texts_[name]->setText(others_.take(name).join("; "));
    }
    for (const auto& [key, box] : meanings_) {
        box->clear();
    }
    for (const QString name : {"day-code", "season"}) {
        for (const QString& answer : others_.take(name)) {
            boxFor(name, answer.section('=', 0, -2))->setText(answer.section('=', -1));
        }
    }
    if (answers.contains("date-order")) {
        form_->setRowVisible(choices_["date-order"], true);
    }
}

/// A box for each short code or unread text among the days.
void AnswerForm::offerCodes(const Section& section) {
    constexpr std::size_t mostTexts = 100;
    std::set<QString> texts;
    for (int record = section.records.first;
         section.from && record <= section.records.last && texts.size() < mostTexts; ++record) {
        texts.insert(cellOf(section, record, section.fields.days).text);
    }
    for (const QString& text : texts) {
        const bool isCode =
            !text.isEmpty() && (dayReadings(text).size() != 1 || (text.size() == 1 && text[0].isLetter()));
        if (isCode && meanings_.size() < mostMeanings && !parseDateSet(text, DateOrder::DayFirst)) {
            boxFor("day-code", text);
        }
    }
}

void AnswerForm::offer(const Layout& layout, const Problems& problems) {
    found_ = layout.terminals;
    const QStringList places = placesIn(layout);
    for (const auto& [name, found] : {std::pair("from", found_.from), std::pair("to", found_.to)}) {
        QComboBox* box = choices_[name];
        const QStringList chosen = box->currentData().toStringList();
        box->clear();
        box->addItem(found.isEmpty() || !chosen.isEmpty() ? Text::tr("As found")
                                                          : Text::tr("As found: %1").arg(found));
        for (const QString& place : places) {
            box->addItem(place, QStringList{place});
        }
        choose(box, chosen);
        box->setEnabled(box->count() > 1);
    }
    if (std::ranges::count(problems, Setting::DateOrder, &Problem::settledBy) > 0) {
        form_->setRowVisible(choices_["date-order"], true);
    }
    std::ranges::for_each(layout.sections, [this](const Section& section) { offerCodes(section); });
    for (const QString& title : layout.seasons) {
        if (meanings_.size() < mostMeanings) {
            boxFor("season", title);
        }
    }
}

} // namespace homeward::ui

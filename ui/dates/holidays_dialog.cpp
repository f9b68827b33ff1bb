#include "ui/dates/holidays_dialog.h"

#include "formats/files.h"
#include "import/tables/holidays.h"
#include "import/tables/holidays_ics.h"
#include "import/tables/yearly_dates.h"
#include "text/dates.h"
#include "text/limits.h"
#include "text/written_dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"
#include "ui/import/table_import.h"

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTableWidget>

namespace homeward::ui {
namespace {

enum Column { DatesColumn, NameColumn, RunsAsColumn, ColumnCount };

/// The weekdays by their numbers, and then no service.
QStringList runsAsChoices() {
    QStringList choices;
    for (int day = 0; day < daysInWeek; ++day) {
        choices << languageLocale().standaloneDayName(day + 1);
    }
    return choices << Text::tr("No service");
}

QString choiceOf(const Holiday& holiday) {
    return runsAsChoices().at(holiday.runsAs.value_or(daysInWeek));
}

Holiday holidayOf(const QString& name, const QString& choice) {
    const int day = choice.isEmpty() ? sunday : static_cast<int>(runsAsChoices().indexOf(choice));
    return {name.simplified().toStdString(), day < daysInWeek ? std::optional(day) : std::nullopt};
}

class HolidayDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override {
        if (index.column() == RunsAsColumn) {
            auto* choices = new QComboBox(parent);
            choices->addItems(runsAsChoices());
            choices->setCurrentIndex(sunday);
            return choices;
        }
        auto* text = new QLineEdit(parent);
        if (index.column() == DatesColumn) {
            addCalendar(text, Picks::ManyDates);
        }
        return text;
    }
};

class HolidaysDialog : public QDialog {
public:
    HolidaysDialog(QWidget* parent, Document& document) : QDialog(parent), document_(document) {
        setWindowTitle(Text::tr("Holidays"));
        table_->setAccessibleName(windowTitle());
        table_->setHorizontalHeaderLabels({Text::tr("Dates"), Text::tr("Name"), Text::tr("Runs as")});
        table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
        table_->setItemDelegate(new HolidayDelegate(this));
        connect(table_, &QTableWidget::cellChanged, this, [this](int row, int column) {
            isChanged_ = true;
            // There is always an empty row to type into.
            table_->setRowCount(std::max(table_->rowCount(), row + 2));
            if (column == DatesColumn && !textAt(row, DatesColumn).isEmpty() &&
                textAt(row, RunsAsColumn).isEmpty()) {
                table_->setItem(row, RunsAsColumn, new QTableWidgetItem(choiceOf({})));
            }
        });
        add(document.project().holidays);
        isChanged_ = false;
        localAction(table_, Text::tr("Remove"), QKeySequence::Delete, [this] { remove(); });
        localAction(table_, Text::tr("Paste"), QKeySequence::Paste, [this] {
            takeTable(
                [&](const TableImport& table) { return importPastedTable(this, document_, table, ",;\t"); });
        });
        QLabel* help = paragraph(
            Text::tr("On a holiday, the trips of another weekday run. A trip's own except and extra "
                     "dates come first. Write dates like 2027-12-25, or 2027-12-24..2027-12-26. For every "
                     "year, write 25 Dec, Easter+1 or Orthodox Easter+1."),
            Tone::Muted);
        setLayout(columnOf(
            {table_, help,
             widgetOf(rowOf({button(Text::tr("Pick dates"), [this] { pick(); }),
                             button(Text::tr("Import…"), [this] { import(); }),
                             button(Text::tr("Remove"), [this] { remove(); }), nullptr, okCancel(this)}))},
            12));
        resize(680, 460);
        table_->setFocus();
    }

    const Holidays& holidays() const { return holidays_; }

    void accept() override {
        setFocus();
        holidays_.clear();
        for (int row = 0; row < table_->rowCount(); ++row) {
            if (const QString error = take(row); !error.isEmpty()) {
                table_->setCurrentCell(row, DatesColumn);
                showProblems(this, Text::tr("The holidays cannot be read."),
                             {{{}, Text::tr("Row %1").arg(row + 1) + ": " + error}});
                table_->setFocus();
                return;
            }
        }
        QDialog::accept();
    }

    void reject() override {
        if (!isChanged_ || ask(this, Text::tr("Discard the changes to the holidays?"), {},
                               {Text::tr("Discard"), Text::tr("Cancel")}) == 0) {
            QDialog::reject();
        }
    }

private:
    QString textAt(int row, Column column) const {
        return table_->model()->index(row, column).data().toString().trimmed();
    }

    /// Gives what is wrong with the row, if anything.
    QString take(int row) {
        const Holiday holiday = holidayOf(textAt(row, NameColumn), textAt(row, RunsAsColumn));
        auto dates = parseDateSet(textAt(row, DatesColumn), localDateOrder());
        if (!dates) {
            dates = yearlyDates(textAt(row, DatesColumn), localDateOrder());
        }
        if (!dates) {
            return dateSetError(textAt(row, DatesColumn));
        }
        if (dates->empty() && !holiday.name.empty()) {
            return Text::tr("%1 has no date.").arg(quoted(textAt(row, NameColumn)));
        }
        for (const DateRange range : dates->ranges()) {
            if (std::ssize(holidays_) + range.days() > limits::holidays) {
                return tooManyHolidays();
            }
            for (Date date = range.first; date < range.end; ++date) {
                if (const Holiday& first = holidays_.try_emplace(date, holiday).first->second;
                    first.runsAs != holiday.runsAs) {
                    return Text::tr("An earlier row has %1 too, with %2.")
                        .arg(localText(date), quoted(choiceOf(first)));
                }
            }
        }
        return {};
    }

    /// Days in a row that are alike share a row, and a row that is there already does not come again.
    void add(const Holidays& holidays) {
        QSet<QStringList> known;
        for (int row = 0; row < table_->rowCount(); ++row) {
            known << QStringList{textAt(row, DatesColumn), textAt(row, NameColumn),
                                 textAt(row, RunsAsColumn)};
        }
        for (auto next = holidays.begin(); next != holidays.end();) {
            const Holiday& holiday = next->second;
            DateSet dates;
            for (Date date = next->first;
                 next != holidays.end() && next->first == date && next->second == holiday; ++next, ++date) {
                dates.add(date);
            }
            const QStringList cells{withLocalDates(dateSetKey(dates)), QString::fromStdString(holiday.name),
                                    choiceOf(holiday)};
            const int row = table_->rowCount() - 1;
            for (int column = 0; column < ColumnCount && !known.contains(cells); ++column) {
                table_->setItem(row, column, new QTableWidgetItem(cells[column]));
            }
        }
        table_->setCurrentCell(table_->rowCount() - 1, DatesColumn);
    }

    void pick() {
        table_->setCurrentCell(table_->rowCount() - 1, DatesColumn);
        table_->edit(table_->currentIndex());
        table_->indexWidget(table_->currentIndex())->actions().front()->trigger();
    }

    void remove() {
        for (int row = table_->rowCount() - 2; row >= 0; --row) {
            if (table_->selectionModel()->rowIntersectsSelection(row)) {
                table_->removeRow(row);
                isChanged_ = true;
            }
        }
    }

    void takeTable(const std::function<bool(const TableImport&)>& import) {
        HolidayList list;
        const auto read = [&](const Workbook& book, const Answers& answers) {
            list = readHolidays(book, answers);
            return TableRead{
                Text::tr("%n holiday(s), from %1 to %2", nullptr, static_cast<int>(list.holidays.size()))
                    .arg(localText(list.holidays.begin()->first), localText(list.holidays.rbegin()->first)),
                list.remarks};
        };
        if (import({windowTitle(), holidayTable(), read})) {
            add(list.holidays);
        }
    }

    void importFile(const QString& path) {
        std::optional<HolidayList> calendar;
        const auto read = [&, zone = document_.project().zone](const Watch&) {
            if (const QByteArray bytes = readFile(path); isIcsCalendar(bytes)) {
                calendar = readIcsHolidays(bytes, path, zone);
            }
        };
        if (!runWithProgress(this, Text::tr("Reading…"), Text::tr("The holidays cannot be read."), read)) {
            return;
        }
        if (!calendar) {
            takeTable(
                [&](const TableImport& table) { return importTableFile(this, document_, path, table); });
            return;
        }
        add(calendar->holidays);
        if (!calendar->remarks.empty()) {
            showProblems(this, Text::tr("The holidays were added, with these warnings."), calendar->remarks);
        }
    }

    void import() {
        for (const QString& path :
             askFilesToOpen(this, windowTitle(),
                            Text::tr("Calendars and tables (*.ics *.csv *.tsv *.txt *.xlsx *.xls *.ods)"))) {
            importFile(path);
        }
    }

    Document& document_;
    QTableWidget* table_ = new QTableWidget(1, ColumnCount);
    Holidays holidays_;
    bool isChanged_ = false;
};

} // namespace

void editHolidays(QWidget* parent, Document& document) {
    HolidaysDialog dialog(parent, document);
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the holidays"),
                      [&](Project& project) { project.holidays = dialog.holidays(); });
    }
}

std::optional<Holiday> askHoliday(QWidget* parent, Date date, const Holiday& suggested) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Holiday on %1").arg(dateText(date)));
    dialog.setMinimumWidth(dialog.fontMetrics().averageCharWidth() * 56);
    auto* name = new QLineEdit(QString::fromStdString(suggested.name));
    auto* runsAs = new QComboBox;
    runsAs->addItems(runsAsChoices());
    runsAs->setCurrentText(choiceOf(suggested));
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("Name"), name);
    form->addRow(Text::tr("Runs as"), runsAs);
    form->addRow(okCancel(&dialog));
    return dialog.exec() == QDialog::Accepted ? std::optional(holidayOf(name->text(), runsAs->currentText()))
                                              : std::nullopt;
}

} // namespace homeward::ui

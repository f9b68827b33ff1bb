#include "formats/text_file.h"
#include "import/crews/crew_list.h"
#include "import/sheets/trips.h"
#include "project/company.h"
#include "project/roster_edits.h"
#include "text/dates.h"
#include "text/time_words.h"
#include "ui/common/date_pickers.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/document/document.h"
#include "ui/roster/roster_dialogs.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QTabWidget>
#include <QTableWidget>

namespace homeward::ui {
namespace {

enum Column { Name, Leave, Sick, FirstDay, LastDay, Lines, Number, Hours, Wishes };
constexpr int columns = Wishes + 1;

QString dayText(std::optional<Date> day) {
    return day ? toQDate(*day).toString(Qt::ISODate) : QString();
}

class CrewsDialog : public QDialog {
public:
    CrewsDialog(QWidget* parent, const Project& project) : QDialog(parent), workplaces_(project) {
        setWindowTitle(Text::tr("Crews"));
        for (const DepotId depot : workplaces_.depots().ids()) {
            auto* table = new QTableWidget(1, columns);
            tables_.add(table);
            table->setObjectName(QChar('A' + static_cast<int>(depot)));
            table->setAccessibleName(workplaces_.depots()[depot]);
            table->setHorizontalHeaderLabels({Text::tr("Crew"), Text::tr("Leave"), Text::tr("Sick days"),
                                              Text::tr("First day"), Text::tr("Last day"),
                                              Text::tr("Only these lines"), Text::tr("Staff number"),
                                              Text::tr("Hours a week"), Text::tr("Wishes off")});
            // The short ones stand beside the name.
            table->horizontalHeader()->moveSection(Number, 1);
            table->horizontalHeader()->moveSection(Hours, 2);
            table->horizontalHeader()->moveSection(Wishes, 5);
            table->setColumnHidden(Lines, !project.company);
            table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0000-00-00") +
                                                             36);
            for (const int column : {Name, Leave, Sick, Lines, Wishes}) {
                table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
            }
            tabs_->setTabVisible(
                tabs_->addTab(table,
                              plainMenuText(depotsOf(project).closed.contains(depot)
                                                ? Text::tr("%1 (closed)").arg(workplaces_.depots()[depot])
                                                : workplaces_.depots()[depot])),
                !depotsOf(project).closed.contains(depot) ||
                    std::ranges::count(project.crews, depot, &roster::Crew::depot) > 0);
            // There is always an empty row to type into.
            connect(table, &QTableWidget::cellChanged, this,
                    [table](int row) { table->setRowCount(std::max(table->rowCount(), row + 2)); });
            connect(table->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
                    [table](QWidget*, QAbstractItemDelegate::EndEditHint hint) {
                        if (hint == QAbstractItemDelegate::SubmitModelCache) {
                            table->setCurrentCell(std::min(table->currentRow() + 1, table->rowCount() - 1),
                                                  0);
                        }
                    });
            localAction(table, Text::tr("Clear"), QKeySequence::Delete, [table] {
                qDeleteAll(table->selectedItems());
                table->viewport()->update();
            });
            localAction(table, Text::tr("Paste"), QKeySequence::Paste, [this] { paste(); });
        }
        add(project.crews);
        for (QTableWidget* table : tables_) {
            for (int row = 0; row < table->rowCount() - 1; ++row) {
                for (const int column : {Name, Number}) {
                    table->item(row, column)->setData(Qt::UserRole, table->item(row, column)->text());
                }
            }
            table->setCurrentCell(table->rowCount() - 1, 0);
            connect(table->model(), &QAbstractItemModel::dataChanged, this, [this] { isChanged_ = true; });
        }
        QLabel* help =
            paragraph(Text::tr("Write days like 2027-02-03, 2027-02-10..2027-02-14. Paste or import rows of "
                               "name, depot, leave and sick days; only the name is needed. "
                               "Work is shared by the hours, 40 unless given. For a depot with no list, "
                               "Homeward says how many crews it needs."),
                      Tone::Muted);
        if (project.company) {
            help->setText(help->text() + ' ' +
                          Text::tr("To keep a crew to some lines, write them like %1.")
                              .arg(workplaces_.linesText({Ends(endsOf(project.line(), project).a,
                                                               endsOf(project.line(), project).b)}) +
                                   "; …"));
        }
        setLayout(columnOf(
            {tabs_, help,
             widgetOf(rowOf({button(Text::tr("Paste"), [this] { paste(); }),
                             button(Text::tr("Import…"), [this] { import(); }), nullptr, okCancel(this)}))},
            12));
        resize(1150, 520);
        tabs_->currentWidget()->setFocus();
    }

    const std::vector<roster::Crew>& crews() const { return crews_; }

    /// New names by old ones.
    std::map<std::string, std::string> renamed() const {
        std::map<std::string, std::string> names;
        for (const DepotId depot : tables_.ids()) {
            for (int row = 0; row < tables_[depot]->rowCount(); ++row) {
                const QModelIndex cell = tables_[depot]->model()->index(row, 0);
                const QString old = cell.data(Qt::UserRole).toString();
                const QString name = cell.data().toString().simplified();
                // A crew with a number is known by that.
                if (!old.isEmpty() && !name.isEmpty() && name != old &&
                    cell.siblingAtColumn(Number).data(Qt::UserRole).toString().isEmpty()) {
                    names[old.toStdString()] = name.toStdString();
                }
            }
        }
        return names;
    }

    void accept() override {
        setFocus();
        // Each depot alone first, so that an error names its tab and row.
        if (attempt([&](std::optional<DateOrder> order) {
                const CrewListOptions options{.order = order, .joinsRows = false};
                for (const DepotId depot : tables_.ids()) {
                    readCrews(typed({depot}, workplaces_.depots()[depot]), workplaces_, options);
                }
                crews_ = readCrews(typed(tables_.ids(), windowTitle()), workplaces_, options).crews;
            })) {
            QDialog::accept();
        }
    }

    void reject() override {
        if (!isChanged_ || ask(this, Text::tr("Discard the changes to the crews?"), {},
                               {Text::tr("Discard"), Text::tr("Cancel")}) == 0) {
            QDialog::reject();
        }
    }

private:
    Table typed(const std::vector<DepotId>& depots, const QString& title) const {
        Table table({title});
        // Without a header of its own, a first crew called "Driver" would be taken for one.
        table.addLineNumber(0);
        for (int column = 0; const char* header : {"name", "leave", "sick", "first day", "last day",
                                                   workplaces_.hasLines() ? "lines" : "", "staff number",
                                                   "hours", "wishes", "depot"}) {
            table.set(0, column++, Cell::ofText(header));
        }
        for (int row = 1; const DepotId depot : depots) {
            for (int line = 0; line < tables_[depot]->rowCount(); ++line, ++row) {
                table.addLineNumber(line + 1);
                for (int column = 0; column < columns; ++column) {
                    table.set(row, column,
                              Cell::ofText(tables_[depot]->model()->index(line, column).data().toString()));
                }
                table.set(row, columns, {workplaces_.depots()[depot]});
            }
        }
        return table;
    }

    DepotId shownDepot() const { return static_cast<DepotId>(tabs_->currentIndex()); }

    bool attempt(const std::function<void(std::optional<DateOrder>)>& read) {
        return readAskingDateOrder(this, Text::tr("The crews cannot be read."), read);
    }

    void add(const CrewList& list) {
        add(list.crews);
        if (!list.remarks.empty()) {
            showProblems(this, Text::tr("The crews were added, with these warnings."), list.remarks);
        }
    }

    void add(const std::vector<roster::Crew>& crews) {
        for (const roster::Crew& crew : crews) {
            QTableWidget* table = tables_[crew.depot];
            tabs_->setTabVisible(tabs_->indexOf(table), true);
            const int row = table->rowCount() - 1;
            for (int column = 0;
                 const QString& text :
                 {QString::fromStdString(crew.name), absencesText(crew.absences, false),
                  absencesText(crew.absences, true), dayText(crew.firstDay), dayText(crew.lastDay),
                  workplaces_.linesText(crew.lines), QString::fromStdString(crew.number),
                  crew.weeklyHours ? hoursText(*crew.weeklyHours) : QString(), dateSetKey(crew.wishes)}) {
                table->setItem(row, column++, new QTableWidgetItem(text));
            }
        }
    }

    void paste() {
        attempt([&](std::optional<DateOrder> order) {
            add(readCrews(readDelimited(QApplication::clipboard()->text(), {Text::tr("Clipboard")}, "\t"),
                          workplaces_, {shownDepot(), order}));
        });
    }

    void import() {
        const QStringList paths = askFilesToOpen(this, Text::tr("Crews"),
                                                 Text::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"));
        for (const QString& path : paths) {
            attempt([&](std::optional<DateOrder> order) {
                add(readCrews(readWorkbooks({path})[0], workplaces_, {shownDepot(), order}));
            });
        }
    }

    Workplaces workplaces_;
    ById<DepotId, QTableWidget*> tables_;
    QTabWidget* tabs_ = new QTabWidget;
    std::vector<roster::Crew> crews_;
    bool isChanged_ = false;
};

} // namespace

void editCrews(QWidget* parent, Document& document) {
    if (depotsOf(document.project()).depots.empty()) {
        showProblems(parent, Text::tr("Crews"), {{{}, Text::tr("The company has no depot yet.")}});
        return;
    }
    CrewsDialog dialog(parent, document.project());
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the crews"), [&](Project& project) {
            renameCrews(project, dialog.renamed());
            setCrews(project, dialog.crews(), QDate::currentDate());
        });
    }
}

} // namespace homeward::ui

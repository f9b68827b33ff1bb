#include "formats/text_file.h"
#include "import/crews/crew_list.h"
#include "import/sheets/trips.h"
#include "project/roster_edits.h"
#include "text/dates.h"
#include "text/keys.h"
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

constexpr int columns = 5;

QString dayText(std::optional<Date> day) {
    return day ? toQDate(*day).toString(Qt::ISODate) : QString();
}

class CrewsDialog : public QDialog {
public:
    CrewsDialog(QWidget* parent, const Project& project) : QDialog(parent), names_(project.names) {
        setWindowTitle(Text::tr("Crews"));
        for (const Terminal depot : terminals) {
            QTableWidget* table = tables_[depot] = new QTableWidget(1, columns);
            table->setObjectName(depotKey(depot));
            table->setAccessibleName(names_[depot]);
            table->setHorizontalHeaderLabels({Text::tr("Crew"), Text::tr("Leave"), Text::tr("Sick days"),
                                              Text::tr("First day"), Text::tr("Last day")});
            table->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("0000-00-00") +
                                                             36);
            for (const int column : {0, 1, 2}) {
                table->horizontalHeader()->setSectionResizeMode(column, QHeaderView::Stretch);
            }
            tabs_->addTab(table, plainMenuText(names_[depot]));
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
        for (const Terminal depot : terminals) {
            QTableWidget* table = tables_[depot];
            for (int row = 0; row < table->rowCount() - 1; ++row) {
                table->item(row, 0)->setData(Qt::UserRole, table->item(row, 0)->text());
            }
            table->setCurrentCell(table->rowCount() - 1, 0);
            connect(table->model(), &QAbstractItemModel::dataChanged, this, [this] { isChanged_ = true; });
        }
        QLabel* help =
            paragraph(Text::tr("Write days like 2027-02-03, 2027-02-10..2027-02-14. Paste or import rows of "
                               "name, depot, leave and sick days; only the name is needed. "
                               "For a depot with no list, Homeward says how many crews it needs."),
                      Tone::Muted);
        setLayout(columnOf(
            {tabs_, help,
             widgetOf(rowOf({button(Text::tr("Paste"), [this] { paste(); }),
                             button(Text::tr("Import…"), [this] { import(); }), nullptr, okCancel(this)}))},
            12));
        resize(900, 520);
        tables_.a->setFocus();
    }

    const std::vector<roster::Crew>& crews() const { return crews_; }

    /// New names by old ones.
    std::map<std::string, std::string> renamed() const {
        std::map<std::string, std::string> names;
        for (const Terminal depot : terminals) {
            for (int row = 0; row < tables_[depot]->rowCount(); ++row) {
                const QModelIndex cell = tables_[depot]->model()->index(row, 0);
                const QString old = cell.data(Qt::UserRole).toString();
                const QString name = cell.data().toString().simplified();
                if (!old.isEmpty() && !name.isEmpty() && name != old) {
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
                for (const Terminal depot : terminals) {
                    readCrews(typed({depot}, names_[depot]), names_, options);
                }
                crews_ = readCrews(typed({Terminal::A, Terminal::B}, names_.b), names_, options).crews;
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
    Table typed(std::initializer_list<Terminal> depots, const QString& title) const {
        Table table({title});
        // Without a header of its own, a first crew called "Driver" would be taken for one.
        table.addLineNumber(0);
        for (int column = 0;
             const char* header : {"name", "leave", "sick", "first day", "last day", "depot"}) {
            table.set(0, column++, Cell::ofText(header));
        }
        for (int row = 1; const Terminal depot : depots) {
            for (int line = 0; line < tables_[depot]->rowCount(); ++line, ++row) {
                table.addLineNumber(line + 1);
                for (int column = 0; column < columns; ++column) {
                    table.set(row, column,
                              Cell::ofText(tables_[depot]->model()->index(line, column).data().toString()));
                }
                table.set(row, columns, {names_[depot]});
            }
        }
        return table;
    }

    Terminal shownDepot() const { return terminals.at(tabs_->currentIndex()); }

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
            QTableWidget* table = tables_[terminalOf(crew.depot)];
            const int row = table->rowCount() - 1;
            for (int column = 0;
                 const QString& text :
                 {QString::fromStdString(crew.name), absencesText(crew.absences, false),
                  absencesText(crew.absences, true), dayText(crew.firstDay), dayText(crew.lastDay)}) {
                table->setItem(row, column++, new QTableWidgetItem(text));
            }
        }
    }

    void paste() {
        attempt([&](std::optional<DateOrder> order) {
            add(readCrews(readDelimited(QApplication::clipboard()->text(), {Text::tr("Clipboard")}, "\t"),
                          names_, {shownDepot(), order}));
        });
    }

    void import() {
        const QStringList paths = askFilesToOpen(this, Text::tr("Crews"),
                                                 Text::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)"));
        for (const QString& path : paths) {
            attempt([&](std::optional<DateOrder> order) {
                add(readCrews(readWorkbooks({path})[0], names_, {shownDepot(), order}));
            });
        }
    }

    ByTerminal<QString> names_;
    ByTerminal<QTableWidget*> tables_;
    QTabWidget* tabs_ = new QTabWidget;
    std::vector<roster::Crew> crews_;
    bool isChanged_ = false;
};

} // namespace

void editCrews(QWidget* parent, Document& document) {
    CrewsDialog dialog(parent, document.project());
    if (dialog.exec() == QDialog::Accepted) {
        document.edit(Text::tr("change the crews"), [&](Project& project) {
            renameCrews(project, dialog.renamed());
            setCrews(project, dialog.crews(), QDate::currentDate());
        });
    }
}

} // namespace homeward::ui

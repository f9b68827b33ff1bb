#include "ui/rota/rota_commands.h"

#include "formats/files.h"
#include "formats/text_file.h"
#include "formats/workbook.h"
#include "import/tables/rota_table.h"
#include "project/rota_edits.h"
#include "report/rota/rota_exports.h"
#include "report/staff_words.h"
#include "text/time_words.h"
#include "text/translate.h"
#include "ui/common/exporting.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/import/table_import.h"
#include "ui/print/roster_print.h"
#include "ui/print/rota_print.h"
#include "ui/roster/roster_dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QInputDialog>
#include <QMenu>

namespace homeward::ui {
namespace {

QStringList changedCells(const RotaReport& before, const RotaReport& after) {
    QStringList lines;
    for (int row = 0; row < after.rota().size(); ++row) {
        for (int day = 0; day < daysInWeek; ++day) {
            const QString had = row < before.rota().size() ? before.cellText(row, day) : QString("—");
            if (had != after.cellText(row, day)) {
                lines << Text::tr("Row %1, %2: %3.")
                             .arg(QString::number(row + 1), weekdayText(day),
                                  had + " → " + after.cellText(row, day));
            }
        }
    }
    return lines;
}

void offerRotas(QWidget* parent, RotaPlanner& planner, const QString& undoName,
                const std::function<std::vector<rota::Rota>(const Watch&)>& make) {
    const RotaReport before = *planner.report();
    Project project = planner.desk().project();
    if (!runWithProgress(parent, Text::tr("Making the rota…"), Text::tr("Nothing was changed."),
                         [&](const Watch& watch) { project.rotas = make(watch); })) {
        return;
    }
    QStringList headings{Text::tr("Now: %1").arg(before.summary().join(' '))};
    QStringList lines;
    for (const RotaReport& after :
         rotaReports(project, {{before.rota().depot, before.week()}}, planner.monday())) {
        headings << Text::tr("Then, %1: %2")
                        .arg(after.name(), (after.summary() + after.faultLines().mid(0, 3)).join(' '));
        lines << (after.name() == before.name() ? changedCells(before, after) : QStringList());
    }
    if (confirmChanges(parent, headings.join("\n\n"), lines)) {
        planner.desk().document.edit(undoName, [&](Project& edited) { edited.rotas = project.rotas; });
    }
}

void takeRotaFrom(RotaPlanner& planner, const std::function<bool(const TableImport&)>& import) {
    RotaTables found;
    const auto read = [&](const Workbook& book, const Answers& answers) {
        found =
            readRotaTables(book, planner.weeks(), planner.report()->rota().kind, planner.monday(), answers);
        QStringList sizes;
        for (const rota::Rota& rota : found.rotas) {
            sizes << Text::tr("%n row(s)", nullptr, rota.size());
        }
        return TableRead{sizes.join(" + "), found.remarks};
    };
    if (import({Text::tr("Import our rota"), rotaTable(), read})) {
        planner.desk().document.edit(Text::tr("import our rota"), [&](Project& project) {
            takeRotas(project, found.rotas, planner.weeks());
        });
    }
}

std::vector<RotaReport> allRotasOf(const RotaPlanner& planner) {
    return rotaReports(planner.desk().project(), planner.weeks(), planner.monday());
}

void saveRotasAs(QWidget* parent, const QString& filter, const std::function<QByteArray()>& bytes) {
    exportAs(parent, Text::tr("Rota"), Text::tr("Rota"), {filter},
             [&](const QString& path, const Watch&) { writeFile(path, bytes()); });
}

void splitOffRows(QWidget* parent, RotaPlanner& planner, const std::set<int>& rows) {
    const std::string name =
        QInputDialog::getText(parent, Text::tr("A rota of their own"), Text::tr("Its name, such as Earlies"))
            .simplified()
            .toStdString();
    const DepotId depot = planner.report()->rota().depot;
    if (name.empty()) {
        return;
    }
    if (std::ranges::any_of(planner.desk().project().rotas, [&](const rota::Rota& each) {
            return each.depot == depot && each.name == name;
        })) {
        showProblems(parent, Text::tr("Nothing was changed."),
                     {{{},
                       Text::tr("The depot has a rota called %1 already.")
                           .arg(quoted(QString::fromStdString(name)))}});
        return;
    }
    planner.desk().document.edit(Text::tr("add a rota"), [&](Project& project) {
        splitOffRotaRows(project, planner.index(), rows, name, planner.monday());
    });
}

void addCrewsMenu(QMenu& menu, RotaPlanner& planner, int row) {
    const std::vector<roster::Crew>& crews = planner.desk().project().crews;
    const std::vector<QString> labels = crewLabels(crews);
    QMenu* who = menu.addMenu(Text::tr("Give the row to"));
    who->setStyleSheet("QMenu { menu-scrollable: 1 }");
    for (std::size_t index = 0; index < crews.size(); ++index) {
        if (crews[index].depot == planner.report()->rota().depot) {
            who->addAction(plainMenuText(labels[index]), &planner,
                           [&planner, row, crew = rota::Holder{crews[index].name, crews[index].number}] {
                               planner.desk().document.edit(
                                   Text::tr("give a row to another crew"), [&](Project& project) {
                                       seatOnRow(project, planner.index(), row, crew, planner.monday());
                                   });
                           });
        }
    }
    who->setEnabled(!who->isEmpty());
}

} // namespace

void makeRotaAgain(QWidget* parent, RotaPlanner& planner) {
    offerRotas(parent, planner, Text::tr("make the rota again"),
               planner.remaking(planner.report()->rota().kind));
}

void mendRota(QWidget* parent, RotaPlanner& planner) {
    offerRotas(parent, planner, Text::tr("mend the rota"), planner.mending());
}

void importRota(QWidget* parent, RotaPlanner& planner) {
    const QStringList paths = askTablesToOpen(parent, Text::tr("Import our rota"));
    for (const QString& path : paths) {
        takeRotaFrom(planner, [&](const TableImport& rota) {
            return importTableFile(parent, planner.desk().document, path, rota);
        });
    }
}

void pasteRota(QWidget* parent, RotaPlanner& planner) {
    takeRotaFrom(planner, [&](const TableImport& rota) {
        return importPastedTable(parent, planner.desk().document, rota);
    });
}

void askAndPrintRotas(QWidget* parent, const RotaPlanner& planner) {
    const std::vector<RotaReport> reports = allRotasOf(planner);
    const int choice = ask(parent, Text::tr("Print the rota"), {},
                           {Text::tr("Print…"), Text::tr("Save as PDF…"), Text::tr("Cancel")});
    if (choice == 1) {
        saveRotasAs(parent, "PDF (*.pdf)", [&] { return rotasPdf(reports); });
    } else if (choice == 0) {
        previewPages(parent, {}, [&](QPagedPaintDevice& device) { printRotas(device, reports); });
    }
}

void exportRotas(QWidget* parent, const RotaPlanner& planner) {
    saveRotasAs(parent, "Excel (*.xlsx)", [reports = allRotasOf(planner)] { return rotasXlsx(reports); });
}

void fillRowsMenu(QMenu& menu, RotaPlanner& planner, const std::set<int>& rows) {
    const rota::Rota& shown = planner.report()->rota();
    const bool hasLocked = std::ranges::any_of(rows, [&](int row) { return shown.rows[row].isLocked; });
    const auto add = [&](const QString& text, const std::function<void(Project&)>& change) {
        return menu.addAction(text, &planner, [&planner, change] {
            planner.desk().document.edit(Text::tr("change the rota"), change);
        });
    };
    add(hasLocked ? Text::tr("Unlock") : Text::tr("Lock"), [&planner, rows, hasLocked](Project& project) {
        std::ranges::for_each(
            rows, [&](int row) { project.rotas[planner.index()].rows[row].isLocked = !hasLocked; });
    });
    addCrewsMenu(menu, planner, *rows.begin());
    menu.addSeparator();
    add(Text::tr("Add a row below"), [&planner, rows](Project& project) {
        insertRotaRow(project, planner.index(), *rows.rbegin() + 1, planner.monday());
    });
    add(Text::tr("Remove the rows"), [&planner, rows](Project& project) {
        removeRotaRows(project, planner.index(), rows, planner.monday());
    })->setEnabled(!hasLocked);
    menu.addAction(Text::tr("A rota of their own") + "…", &planner,
                   [&planner, rows, parent = menu.parentWidget()] { splitOffRows(parent, planner, rows); })
        ->setEnabled(std::ssize(rows) < shown.size());
}

} // namespace homeward::ui

#include "ui/crews/crews_table.h"

#include "formats/text_file.h"
#include "import/tables/crew_list.h"
#include "project/company.h"
#include "project/crew_edits.h"
#include "text/dates.h"
#include "ui/common/date_pickers.h"
#include "ui/common/grid_model.h"
#include "ui/common/messages.h"
#include "ui/common/widgets.h"
#include "ui/import/table_import.h"

#include <QApplication>
#include <QClipboard>
#include <QCompleter>
#include <QHeaderView>

#include <numeric>

namespace homeward::ui {

namespace {

void addPicker(const Desk& desk, QLineEdit* editor, CrewField field) {
    if (field == CrewField::Depot) {
        auto* completer = new QCompleter(openDepotNames(desk.project()), editor);
        completer->setCaseSensitivity(Qt::CaseInsensitive);
        completer->setCompletionMode(QCompleter::InlineCompletion);
        editor->setCompleter(completer);
    } else if (field == CrewField::FirstDay || field == CrewField::LastDay) {
        addCalendar(editor, Picks::OneDate, toQDate(desk.today()));
    } else if (field >= CrewField::Leave && field <= CrewField::Wishes) {
        addCalendar(editor, Picks::ManyDates, toQDate(desk.today()));
    } else if (field == CrewField::Lines) {

        editor->setPlaceholderText(Workplaces(desk.project()).linesText({desk.line().ends()}) + "; …");
    }
}

} // namespace

CrewsTable::CrewsTable(Desk& desk)
    : TypedTable([&desk](QLineEdit* editor, int column) {
          addPicker(desk, editor, static_cast<CrewField>(column));
      }),
      desk_(desk), model_(new CrewsModel(desk, this)) {
    setModel(model_);
    setObjectName("staff");
    setAccessibleName(Text::tr("Crews"));
    verticalHeader()->show();
    setContextMenuPolicy(Qt::ActionsContextMenu);
    localAction(this, Text::tr("Copy"), QKeySequence::Copy, [this] { copySelection(*this, false); });
    localAction(this, Text::tr("Paste"), QKeySequence::Paste, [this] { paste(); });
    localAction(this, Text::tr("Clear"), QKeySequence::Delete, [this] { clearOrDelete(); });
    localAction(this, Text::tr("Delete crews"), Qt::CTRL | Qt::Key_Minus,
                [this] { model_->remove(selectedRows()); });
    connect(&desk.document, &Document::changed, this, [this] {
        if (isColumnHidden(crewFieldCount - 1) == Workplaces(desk_.project()).hasLines()) {
            fitColumns();
        }
    });
    fitColumns();
}

int CrewsTable::lastField() const {
    return static_cast<int>(isColumnHidden(crewFieldCount - 1) ? CrewField::Notes : CrewField::Lines);
}

void CrewsTable::resizeEvent(QResizeEvent* event) {
    TypedTable::resizeEvent(event);
    fitColumns();
}

/// Numbers and single dates get what they need, and the others share the rest.
void CrewsTable::fitColumns() {
    constexpr std::array<int, crewFieldCount> shares{5, 3, 6, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 4};
    setColumnHidden(crewFieldCount - 1, !Workplaces(desk_.project()).hasLines());
    const auto least = [&](int column) {
        const auto field = static_cast<CrewField>(column);
        const bool isWide = shares.at(column) > 0 || field == CrewField::FirstDay ||
                            field == CrewField::LastDay || field == CrewField::WorksOn;
        const char* widest = field == CrewField::Phone   ? "+000000000000"
                             : field == CrewField::Leave ? "0000-00-00..0000-00-00  "
                             : isWide                    ? "0000-00-00 ▾"
                                                         : "00:00 ";
        return std::max(horizontalHeader()->sectionSizeHint(column), fontMetrics().horizontalAdvance(widest));
    };
    int spare = viewport()->width();
    int allShares = 0;
    for (int column = 0; column <= lastField(); ++column) {
        spare -= shares.at(column) == 0 ? least(column) : 0;
        allShares += shares.at(column);
    }
    for (int column = 0; column <= lastField(); ++column) {
        setColumnWidth(column, std::max(least(column), spare * shares.at(column) / std::max(1, allShares)));
    }
}

std::set<int> CrewsTable::selectedRows() const {
    std::set<int> rows;
    for (const QModelIndex& cell : selectedIndexes()) {
        rows.insert(cell.row());
    }
    return rows;
}

/// Whole rows go, and parts of rows are emptied.
void CrewsTable::clearOrDelete() {
    std::vector<CrewsModel::Entry> entries;
    for (const QModelIndex& cell : selectedIndexes()) {
        entries.push_back({cell.row(), static_cast<CrewField>(cell.column()), {}});
    }
    if (entries.size() == selectedRows().size() * (lastField() + 1)) {
        model_->remove(selectedRows());
    } else {
        model_->enter(Text::tr("change the crews"), entries);
    }
}

void CrewsTable::merge(const std::function<bool(const TableImport&)>& import) {
    const Workplaces workplaces(desk_.project());
    CrewList list;
    const auto read = [&](const Workbook& book, const Answers& answers) {
        list = readCrews(book, workplaces,
                         {.depot = model_->usualDepot(), .answers = answers, .forgivesDepots = true});
        const auto absences = std::transform_reduce(
            list.crews.begin(), list.crews.end(), 0, std::plus(),
            [](const roster::Crew& crew) { return static_cast<int>(crew.absences.size()); });
        return TableRead{Text::tr("%n crew(s)", nullptr, static_cast<int>(list.crews.size())) + ", " +
                             Text::tr("%n period(s) of leave or sickness", nullptr, absences),
                         list.remarks};
    };
    if (import({Text::tr("Crews"), crewTable(workplaces), read})) {
        std::vector<roster::Crew> crews = desk_.project().crews;
        mergeCrews(crews, list.crews);
        editCrews(desk_, Text::tr("add crews"), crews);
    }
}

void CrewsTable::import() {
    for (const QString& path : askTablesToOpen(this, Text::tr("Crews"))) {
        merge([&](const TableImport& crews) { return importTableFile(this, desk_.document, path, crews); });
    }
}

/// At the start of the new row it takes a list as a file would have it, and elsewhere a block of cells.
void CrewsTable::paste() {
    Table table;
    try {
        table = readDelimited(QApplication::clipboard()->text(), {Text::tr("Clipboard")}, "\t");
    } catch (const Refusal& refusal) {
        showProblems(this, Text::tr("This cannot be pasted."), refusal.problems());
        return;
    }
    const QList<QStringList> block = blockOf(table);
    if (block.isEmpty()) {
        return;
    }
    const QModelIndexList cells = selectedIndexes();
    const bool isAtEnd =
        cells.isEmpty() || std::ranges::min(cells, std::less()) == model_->index(model_->crewCount(), 0);
    const bool isFromHere =
        block[0].size() == lastField() + 1 && Workplaces(desk_.project()).depotCalled(block[0][1]);
    if (isAtEnd && !isFromHere) {
        merge([&](const TableImport& crews) { return importPastedTable(this, desk_.document, crews); });
    } else {
        pasteCells(block);
    }
}

void CrewsTable::pasteCells(const QList<QStringList>& block) {
    const QModelIndexList cells = selectedIndexes();
    const QModelIndex corner =
        cells.isEmpty() ? model_->index(model_->crewCount(), 0) : std::ranges::min(cells, std::less());
    std::vector<CrewsModel::Entry> entries;
    if (block.size() == 1 && block[0].size() == 1) {
        for (const QModelIndex& cell : cells) {
            entries.push_back({cell.row(), static_cast<CrewField>(cell.column()), block[0][0]});
        }
    } else if (corner.column() + block[0].size() > lastField() + 1) {
        showProblems(this, Text::tr("This cannot be pasted."),
                     {{{}, Text::tr("It has more columns than there is room for.")}});
        return;
    } else {
        for (int down = 0; down < block.size(); ++down) {
            for (int across = 0; across < block[down].size(); ++across) {
                entries.push_back({corner.row() + down, static_cast<CrewField>(corner.column() + across),
                                   block[down][across]});
            }
        }
    }
    if (!model_->enter(Text::tr("paste"), entries)) {
        showProblems(this, Text::tr("Not all rows were pasted."), {{{}, model_->firstError()}});
    }
}

} // namespace homeward::ui

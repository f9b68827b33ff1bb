#include "ui/import/sheet_dialog.h"

#include "import/advice/sheet_advice.h"
#include "import/advice/sheet_answers.h"
#include "import/advice/trial.h"
#include "import/sheets/trips.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/import/advice_bar.h"
#include "ui/import/answer_form.h"
#include "ui/import/import_outcome.h"
#include "ui/import/pointer_panel.h"
#include "ui/import/section_editor.h"
#include "ui/import/sheet_cells.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>

namespace homeward::ui {

Problems SheetReading::takeAnswers(const Answers& given) {
    Problems complaints;
    ImportOptions read = optionsOf(given, [&](const QString&, const QString& value, const QString& expected) {
        complaints.push_back({{}, Text::tr("%1 cannot be read. Give %2.").arg(quoted(value), expected)});
    });
    read.ahead = options.ahead;
    options = read;
    answers = given;
    return complaints;
}

void SheetReading::understand() {
    layout = {};
    layout = findLayout(books, options);
    if (isReversed && !options.terminals.isKnown() && isReversed(layout)) {
        layout.terminals = layout.terminals.reversed();
        // The user's own cells already have the open line's direction.
        for (Section& section : layout.sections) {
            section.from = section.isPointed ? section.from
                           : section.from    ? std::optional(opposite(*section.from))
                                             : std::nullopt;
        }
    }
}

Reading SheetReading::trips() const {
    return readTrips(books, layout, options);
}

SheetDialog::SheetDialog(QWidget* parent, SheetReading reading, bool canAdd)
    : QDialog(parent), reading_(std::move(reading)),
      form_(new AnswerForm(reading_.books, reading_.reread != nullptr)),
      advice_(new AdviceBar(titlesOfFields(),
                            [this](const Answers& more) {
                                form_->setAnswers(withAnswers(form_->answers(), more));
                                understand();
                            })),
      sections_(new SectionEditor(reading_.books, reading_.layout)), tabs_(new QTabBar),
      cells_(new QTableView), cellModel_(new GridModel(this)),
      pointer_(new PointerPanel([this] { return selectedCells(); })),
      outcome_(new ImportOutcome(this, canAdd)) {
    setWindowTitle(Text::tr("Import timetables"));
    form_->setAnswers(reading_.answers);
    QPushButton* again = linkButton(Text::tr("Forget my answers"), [this] {
        form_->setAnswers({});
        understand();
    });

    QWidget* controls =
        scrolling(widgetOf(columnOf({form_, sections_, widgetOf(rowOf({again, nullptr})), nullptr}, 4)));
    controls->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(makeSheetView());
    halves->addWidget(widgetOf(columnOf({advice_, outcome_})));
    halves->setChildrenCollapsible(false);
    halves->setSizes({380, 260});
    setLayout(columnOf({widgetOf(rowOf({controls, halves})), outcome_->buttons()}, 10));
    resize(1180, 690);

    connect(sections_, &SectionEditor::edited, this, [this] {
        hasEditedTables_ = true;
        keepEditedColumns();
    });
    connect(sections_, &SectionEditor::sectionChosen, this, [this] {
        const Section& section = *sections_->chosen();
        showCell(section.sheet, {section.extent().top, section.extent().left});
    });
    connect(form_, &AnswerForm::answered, this, &SheetDialog::answer);
    connect(pointer_, &PointerPanel::changed, this, &SheetDialog::understand);
    understand();
    showFirstUnread();
}

QWidget* SheetDialog::makeSheetView() {
    cells_->setModel(cellModel_);
    cells_->setAccessibleName(Text::tr("Sheet"));
    cells_->setTabKeyNavigation(false);
    cells_->setSelectionMode(QAbstractItemView::ContiguousSelection);
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    cells_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00:00") * 2 + 10);
    for (int index = 0; index < std::ssize(reading_.books); ++index) {
        const Workbook& book = reading_.books[index];
        for (int sheet = 0; sheet < std::ssize(book.sheets); ++sheet) {
            const QString file = reading_.books.size() > 1 ? QFileInfo(book.file).fileName() : QString();
            tabs_->addTab(plainMenuText((file + ' ' + book.sheets[sheet].name()).simplified()));
            tabSheets_.push_back({index, sheet});
        }
    }
    tabs_->setExpanding(false);
    tabs_->setAccessibleName(Text::tr("Sheet"));
    connect(tabs_, &QTabBar::currentChanged, this, &SheetDialog::showSheet);
    connect(cells_->selectionModel(), &QItemSelectionModel::selectionChanged, pointer_,
            &PointerPanel::refreshButtons);
    auto* legend = new ShortLabel(
        Text::tr("Blue: the way out · orange: the way back · grey: set aside · yellow, with ?: not read"),
        Tone::Muted);
    QWidget* view = widgetOf(columnOf({tabs_, cells_,
                                       widgetOf(rowOf({legend, nullptr,
                                                       linkButton(Text::tr("Read only the selected cells"),
                                                                  [this] { useSelectedCells(); })})),
                                       pointer_}));
    tabs_->setVisible(tabs_->count() > 1);
    return view;
}

void SheetDialog::readOptions() {
    complaints_ = reading_.takeAnswers(form_->answers());
    reading_.options.pointed = pointer_->pointed();
    reading_.options.onlyPointed = pointer_->readsOnlyThese();
}

void SheetDialog::answer(const QString& name) {
    // Days and travel times are evidence for the layout too, but must not undo the user's corrections to it.
    if (name == "numbers" ||
        (hasEditedTables_ && QStringList{"runs", "travel-time", "day-code"}.contains(name))) {
        showTrips();
        return;
    }
    understand();
    if (name == "sheet" && !reading_.layout.sheets.empty()) {
        showCell(reading_.layout.sheets.front(), {});
    }
}

/// Columns that hold for every table are an answer, which the project can remember. The roles of a long table
/// also change which tables there are.
void SheetDialog::keepEditedColumns() {
    const std::vector<Section>& all = reading_.layout.sections;
    const Section& edited = *sections_->chosen();
    const Fields& fields = edited.fields;
    const bool isLong = fields.place || fields.destination || fields.headway;
    if (fields.departure &&
        (isLong || (edited.course.stops.empty() &&
                    std::ranges::count(all, fields, &Section::fields) == std::ssize(all)))) {
        form_->setAnswers(
            withAnswers(form_->answers(), {{"columns", {columnsAnswer(fields, edited.orientation)}}}));
    }
    if (fields.departure && isLong) {
        understand();
    } else {
        showTrips();
    }
}

void SheetDialog::understand() {
    hasEditedTables_ = false;
    const QString encoding = reading_.options.encoding;
    readOptions();
    try {
        if (encoding != reading_.options.encoding) {
            reading_.books = reading_.reread(reading_.options.encoding);
        }
        reading_.understand();
    } catch (const Refusal& refusal) {
        reading_.layout = {.doubts = refusal.problems()};
    }
    sections_->refresh();
    showTrips();
}

void SheetDialog::showTrips() {
    readOptions();
    auto [imported, ledger, doubts] = reading_.trips();
    ledger_ = std::make_shared<Ledger>(std::move(ledger));
    doubts.insert(doubts.begin(), reading_.layout.doubts.begin(), reading_.layout.doubts.end());
    const bool isClear = imported.line().tripCount() > 0 && imported.errors.empty() && doubts.empty();
    pointer_->showLine(reading_.layout.terminals, isClear);
    form_->offer(reading_.layout, imported.errors);
    showAdvice(!isClear && !hasEditedTables_ && complaints_.empty() && reading_.options.pointed.empty());
    imported.errors.insert(imported.errors.begin(), complaints_.begin(), complaints_.end());
    outcome_->show(std::move(imported), doubts);
    showSheet();
}

void SheetDialog::showAdvice(bool isNeeded) {
    // Advice is tried while the user waits.
    constexpr qint64 mostCells = 5'000;
    Problems problems;
    try {
        if (isNeeded && reading_.books.front().cellCount() <= mostCells) {
            importWithAdvice([this](const QString&) { return reading_.books; }, reading_.answers,
                             {Directions::Either, false, reading_.options.ahead});
        }
    } catch (const Refusal& refusal) {
        problems = refusal.problems();
    }
    advice_->show(problems);
}

void SheetDialog::showSheet() {
    if (tabSheets_.empty()) {
        return;
    }
    const SheetId id = tabSheets_.at(tabs_->currentIndex());
    const QPoint scrolled(cells_->horizontalScrollBar()->value(), cells_->verticalScrollBar()->value());
    cellModel_->show(
        sheetCells(reading_.books[id.book].sheets[id.sheet], id, ledger_, outcome_->imported().errors));
    cells_->horizontalScrollBar()->setValue(scrolled.x());
    cells_->verticalScrollBar()->setValue(scrolled.y());
    pointer_->refreshButtons();
}

void SheetDialog::showCell(SheetId sheet, Position cell) {
    tabs_->setCurrentIndex(static_cast<int>(std::ranges::find(tabSheets_, sheet) - tabSheets_.begin()));
    cells_->scrollTo(cellModel_->index(cell.row, cell.column));
}

void SheetDialog::showFirstUnread() {
    for (const SheetId id : reading_.layout.sheets) {
        const Table& table = reading_.books[id.book].sheets[id.sheet];
        for (int index = 0; index < table.rows() * table.columns(); ++index) {
            if (const Position cell{index / table.columns(), index % table.columns()};
                ledger_->at(id, cell).fate == Fate::Unread) {
                showCell(id, cell);
                return;
            }
        }
    }
    if (const Section* section = sections_->chosen()) {
        showCell(section->sheet, {});
    }
}

std::optional<std::pair<SheetId, Range>> SheetDialog::selectedCells() const {
    const QItemSelection selection =
        cells_->selectionModel() == nullptr ? QItemSelection() : cells_->selectionModel()->selection();
    if (selection.isEmpty()) {
        return std::nullopt;
    }
    const QItemSelectionRange& cells = selection.front();
    return std::pair(tabSheets_.at(tabs_->currentIndex()),
                     Range{cells.top(), cells.left(), cells.bottom(), cells.right()});
}

void SheetDialog::useSelectedCells() {
    const auto selected = selectedCells();
    if (!selected) {
        return;
    }
    const auto [id, cells] = *selected;
    Answers chosen{{"range", {rangeText(cells)}}};
    if (reading_.books[id.book].sheets.size() > 1) {
        chosen["sheet"] = QStringList{reading_.books[id.book].sheets[id.sheet].name()};
    }
    form_->setAnswers(withAnswers(form_->answers(), chosen));
    cells_->clearSelection();
    understand();
}

} // namespace homeward::ui

#include "ui/import/sheet_dialog.h"

#include "formats/text_file.h"
#include "import/sheets/settling/directions.h"
#include "import/sheets/trips.h"
#include "text/days.h"
#include "text/rule_values.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/import/date_questions.h"
#include "ui/import/import_outcome.h"
#include "ui/import/pointer_panel.h"
#include "ui/import/section_editor.h"
#include "ui/import/sheet_cells.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTableView>

namespace homeward::ui {
namespace {

constexpr int mostDayCodes = 12;

/// Its first entry leaves the matter to Homeward.
QComboBox* choiceBox(const QString& name, const QStringList& choices) {
    QComboBox* box = narrowCombo(name);
    box->addItem(Text::tr("As found"));
    box->addItems(choices);
    return box;
}

QLineEdit* textBox(const QString& name, const QString& hint) {
    auto* box = new QLineEdit;
    box->setObjectName(name);
    box->setPlaceholderText(hint);
    return box;
}

} // namespace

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
    : QDialog(parent), reading_(std::move(reading)), sheet_(choiceBox("sheet", {})),
      encoding_(choiceBox("encoding", knownEncodings())), range_(textBox("range", Text::tr("Whole sheet"))),
      orientation_(choiceBox("orientation",
                             {Text::tr("A row"), Text::tr("A column"), Text::tr("One cell, its departure")})),
      terminals_{choiceBox("from", {}), choiceBox("to", {})}, days_(textBox("days", Text::tr("As found"))),
      travelTime_(textBox("travelTime", Text::tr("If only departures are given"))),
      numbers_(choiceBox("numbers", {Text::tr("Clock times: 6.30"), Text::tr("Fractions of a day"),
                                     Text::tr("Hours"), Text::tr("Minutes")})),
      codes_(new QFormLayout), dates_(new DateQuestions),
      sections_(new SectionEditor(reading_.books, reading_.layout)), tabs_(new QTabBar),
      cells_(new QTableView), cellModel_(new GridModel(this)),
      pointer_(new PointerPanel([this] { return selectedCells(); })),
      outcome_(new ImportOutcome(this, canAdd)) {
    setWindowTitle(Text::tr("Import timetables"));
    codes_->setContentsMargins(0, 0, 0, 0);

    QWidget* controls =
        scrolling(widgetOf(columnOf({makeFileControls(), widgetOf(codes_), dates_, sections_, nullptr}, 4)));
    controls->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(makeSheetView());
    halves->addWidget(outcome_);
    halves->setChildrenCollapsible(false);
    halves->setSizes({380, 260});
    setLayout(columnOf({widgetOf(rowOf({controls, halves})), outcome_->buttons()}, 10));
    resize(1180, 690);

    connect(sections_, &SectionEditor::edited, this, [this] {
        hasEditedTables_ = true;
        showTrips();
    });
    connect(sections_, &SectionEditor::sectionChosen, this, [this] {
        const Section& section = *sections_->chosen();
        showCell(section.sheet, {section.extent().top, section.extent().left});
    });
    connect(dates_, &DateQuestions::answered, this, &SheetDialog::understand);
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

QWidget* SheetDialog::makeFileControls() {
    for (const Workbook& book : reading_.books) {
        for (const Table& table : book.sheets) {
            if (!table.name().isEmpty() && sheet_->findText(table.name()) < 0) {
                sheet_->addItem(table.name());
            }
        }
    }
    auto* form = new QFormLayout;
    form->setContentsMargins(0, 0, 0, 0);
    form->setVerticalSpacing(4);
    form->addRow(Text::tr("Sheet"), sheet_);
    form->addRow(Text::tr("Encoding"), encoding_);
    form->addRow(Text::tr("Cells"), range_);
    form->addRow(Text::tr("Each trip is"), orientation_);
    form->addRow(Text::tr("Terminal %1").arg('A'), terminals_.out);
    form->addRow(Text::tr("Terminal %1").arg('B'), terminals_.back);
    form->addRow(Text::tr("Days, if not given"), days_);
    form->addRow(Text::tr("Travel time"), travelTime_);
    form->addRow(Text::tr("Bare numbers are"), numbers_);
    QWidget* controls = widgetOf(form);
    form->setRowVisible(sheet_, sheet_->count() > 2);
    form->setRowVisible(encoding_,
                        reading_.reread && std::ranges::any_of(reading_.books, [](const Workbook& book) {
                            return !book.encoding.isEmpty();
                        }));

    // Choices made in one part of a file mean nothing in another.
    connect(sheet_, &QComboBox::activated, this, [this] {
        range_->clear();
        const auto named = std::ranges::find(tabSheets_, sheet_->currentText(), [this](SheetId id) {
            return reading_.books[id.book].sheets[id.sheet].name();
        });
        if (named != tabSheets_.end()) {
            showCell(*named, {});
        }
        terminals_.out->setCurrentIndex(0);
        terminals_.back->setCurrentIndex(0);
    });
    for (const QComboBox* box : {sheet_, encoding_, orientation_, terminals_.out, terminals_.back}) {
        connect(box, &QComboBox::activated, this, &SheetDialog::understand);
    }
    connect(range_, &QLineEdit::textEdited, this, &SheetDialog::understand);
    connect(numbers_, &QComboBox::activated, this, &SheetDialog::showTrips);
    for (const QLineEdit* box : {days_, travelTime_}) {
        connect(box, &QLineEdit::textEdited, this, &SheetDialog::answer);
    }
    return controls;
}

void SheetDialog::readOptions() {
    complaints_ = dates_->answer(reading_.options);
    const auto read = [&](const QLineEdit* box, auto parse, const QString& complaint) {
        const auto value = box->text().trimmed().isEmpty() ? std::nullopt : parse(box->text());
        if (!value && !box->text().trimmed().isEmpty()) {
            complaints_.push_back({{}, complaint.arg(quoted(box->text()))});
        }
        return value;
    };
    const QString notDays =
        Text::tr("%1 is not a weekly pattern. Write the days like Mon-Fri, Sat Sun or daily.");
    const auto chosen = [](const QComboBox* box) {
        return box->currentIndex() > 0 ? box->currentText() : QString();
    };
    ImportOptions& options = reading_.options;
    options.sheets = chosen(sheet_).isEmpty() ? QStringList() : QStringList{chosen(sheet_)};
    const auto range = read(range_, parseRange, Text::tr("%1 is not a range. Write it like A1:C9."));
    options.ranges = range ? std::vector{*range} : std::vector<Range>();
    options.asBoards = orientation_->currentIndex() == orientation_->count() - 1;
    options.pointed = pointer_->pointed();
    options.onlyPointed = pointer_->readsOnlyThese();
    options.orientation = orientation_->currentIndex() > 0 && !options.asBoards
                              ? std::optional(static_cast<Orientation>(orientation_->currentIndex() - 1))
                              : std::nullopt;
    options.numbers = numbers_->currentIndex() > 0
                          ? std::optional(static_cast<NumberStyle>(numbers_->currentIndex() - 1))
                          : std::nullopt;
    options.days = read(days_, parseDays, notDays);
    options.travelTime =
        read(travelTime_, parseRuleTime, Text::tr("%1 is not the duration of a trip. Write it like 5:35."));

    const Endpoints found = reading_.layout.terminals;
    const Endpoints wanted{chosen(terminals_.out), chosen(terminals_.back)};
    options.terminals = wanted == Endpoints{} ? wanted
                                              : Endpoints{wanted.from.isEmpty() ? found.from : wanted.from,
                                                          wanted.to.isEmpty() ? found.to : wanted.to};
    options.dayCodes.clear();
    for (const QLineEdit* box : codes_->parentWidget()->findChildren<QLineEdit*>()) {
        if (const auto days = read(box, parseDays, notDays)) {
            options.dayCodes[box->objectName()] = *days;
        }
    }
}

/// Days and travel times are evidence for the layout too, but must not undo the user's corrections to it.
void SheetDialog::answer() {
    if (hasEditedTables_) {
        showTrips();
    } else {
        understand();
    }
}

void SheetDialog::understand() {
    hasEditedTables_ = false;
    readOptions();
    try {
        const QString encoding = encoding_->currentIndex() > 0 ? encoding_->currentText() : QString();
        if (encoding != reading_.options.encoding) {
            reading_.books = reading_.reread(encoding);
            reading_.options.encoding = encoding;
        }
        reading_.understand();
    } catch (const Refusal& refusal) {
        reading_.layout = {.doubts = refusal.problems()};
    }
    const QStringList places = placesIn(reading_.layout);
    for (const LineWay way : bothWays) {
        QComboBox* box = terminals_[way];
        const QString chosen = box->currentIndex() > 0 ? box->currentText() : QString();
        const QString found =
            way == LineWay::Out ? reading_.layout.terminals.from : reading_.layout.terminals.to;
        box->clear();
        box->addItem(found.isEmpty() || !chosen.isEmpty() ? Text::tr("As found")
                                                          : Text::tr("As found: %1").arg(found));
        box->addItems(places);
        box->setCurrentIndex(std::max(0, box->findText(chosen)));
        box->setEnabled(!places.isEmpty());
    }
    sections_->refresh();
    showTrips();
}

/// A box for each short code or unread text among the days.
void SheetDialog::showDayCodes() {
    for (const Section& section : reading_.layout.sections) {
        QSet<QString> texts;
        for (int line = section.records.first;
             section.from && line <= section.records.last && texts.size() < 100; ++line) {
            texts << cellOf(section, line, section.fields.days).text;
        }
        QStringList sorted = texts.values();
        sorted.sort();
        for (const QString& text : sorted) {
            const bool isCode = !text.isEmpty() &&
                                (dayReadings(text).size() != 1 || (text.size() == 1 && text[0].isLetter()));
            if (isCode && codes_->rowCount() < mostDayCodes &&
                codes_->parentWidget()->findChild<QLineEdit*>(fold(text)) == nullptr) {
                QLineEdit* box = textBox(fold(text), Text::tr("Days, like Mon-Fri"));
                box->setAccessibleName(Text::tr("%1 means").arg(quoted(text.left(18))));
                codes_->addRow(plainLabel(box->accessibleName()), box);
                connect(box, &QLineEdit::textEdited, this, &SheetDialog::answer);
            }
        }
    }
}

void SheetDialog::showTrips() {
    showDayCodes();
    readOptions();
    auto [imported, ledger] = reading_.trips();
    ledger_ = std::make_shared<Ledger>(std::move(ledger));
    const bool hasTrips = imported.line().tripCount() > 0;
    pointer_->showLine(reading_.layout.terminals,
                       hasTrips && imported.errors.empty() && reading_.layout.doubts.empty());
    dates_->show(reading_.layout.seasons, imported.errors);
    imported.errors.insert(imported.errors.begin(), complaints_.begin(), complaints_.end());
    outcome_->show(std::move(imported), reading_.layout.doubts);
    showSheet();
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
    if (sheet_->count() > 2) {
        sheet_->setCurrentText(reading_.books[id.book].sheets[id.sheet].name());
    }
    range_->setText(rangeText(cells));
    cells_->clearSelection();
    understand();
}

} // namespace homeward::ui

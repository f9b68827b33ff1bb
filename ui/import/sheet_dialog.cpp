#include "ui/import/sheet_dialog.h"

#include "formats/text_file.h"
#include "import/sheets/layout/directions.h"
#include "import/sheets/trips.h"
#include "text/days.h"
#include "text/rule_values.h"
#include "text/time_words.h"
#include "ui/common/grid_model.h"
#include "ui/common/widgets.h"
#include "ui/import/block_editor.h"
#include "ui/import/import_outcome.h"
#include "ui/import/sheet_cells.h"

#include <QComboBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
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
        for (Block& block : layout.blocks) {
            block.from = block.from ? std::optional(other(*block.from)) : std::nullopt;
        }
    }
}

Imported SheetReading::trips() const {
    return readTrips(books, layout, options, bAhead);
}

SheetDialog::SheetDialog(QWidget* parent, SheetReading reading, bool canAdd)
    : QDialog(parent), reading_(std::move(reading)), sheet_(choiceBox("sheet", {})),
      encoding_(choiceBox("encoding", knownEncodings())), range_(textBox("range", Text::tr("Whole sheet"))),
      orientation_(choiceBox("orientation", {Text::tr("A row"), Text::tr("A column")})),
      terminals_{choiceBox("from", {}), choiceBox("to", {})}, days_(textBox("days", Text::tr("As found"))),
      travelTime_(textBox("travelTime", Text::tr("If only departures are given"))),
      numbers_(choiceBox("numbers", {Text::tr("Clock times: 6.30"), Text::tr("Fractions of a day"),
                                     Text::tr("Hours"), Text::tr("Minutes")})),
      codes_(new QFormLayout), blocks_(new BlockEditor(reading_.books, reading_.layout)),
      cells_(new QTableView), cellModel_(new GridModel(this)), outcome_(new ImportOutcome(this, canAdd)) {
    setWindowTitle(Text::tr("Import timetables"));
    cells_->setModel(cellModel_);
    cells_->setAccessibleName(Text::tr("Sheet"));
    cells_->setTabKeyNavigation(false);
    cells_->setSelectionMode(QAbstractItemView::ContiguousSelection);
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    cells_->horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("00:00") * 2 + 10);
    codes_->setContentsMargins(0, 0, 0, 0);

    QWidget* controls =
        scrolling(widgetOf(columnOf({makeFileControls(), widgetOf(codes_), blocks_, nullptr}, 4)));
    controls->setFixedWidth(fontMetrics().averageCharWidth() * 54);
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(widgetOf(columnOf(
        {cells_,
         widgetOf(rowOf(
             {new ShortLabel(Text::tr("Blue cells are read as the way out, and orange ones as the way back."),
                             Tone::Muted),
              nullptr,
              linkButton(Text::tr("Read only the selected cells"), [this] { useSelectedCells(); })}))})));
    halves->addWidget(outcome_);
    halves->setChildrenCollapsible(false);
    halves->setSizes({340, 280});
    setLayout(columnOf({widgetOf(rowOf({controls, halves})), outcome_->buttons()}, 10));
    resize(1180, 660);

    connect(blocks_, &BlockEditor::edited, this, &SheetDialog::showTrips);
    connect(blocks_, &BlockEditor::blockChosen, this, &SheetDialog::showSheet);
    understand();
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
    form->addRow(Text::tr("Terminal %1").arg('A'), terminals_.a);
    form->addRow(Text::tr("Terminal %1").arg('B'), terminals_.b);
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
        terminals_.a->setCurrentIndex(0);
        terminals_.b->setCurrentIndex(0);
    });
    for (const QComboBox* box : {sheet_, encoding_, orientation_, terminals_.a, terminals_.b}) {
        connect(box, &QComboBox::activated, this, &SheetDialog::understand);
    }
    connect(range_, &QLineEdit::textEdited, this, &SheetDialog::understand);
    connect(numbers_, &QComboBox::activated, this, &SheetDialog::showTrips);
    connect(days_, &QLineEdit::textEdited, this, &SheetDialog::showTrips);
    connect(travelTime_, &QLineEdit::textEdited, this, &SheetDialog::showTrips);
    return controls;
}

void SheetDialog::readOptions() {
    complaints_.clear();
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
    options.orientation = orientation_->currentIndex() > 0
                              ? std::optional(static_cast<Orientation>(orientation_->currentIndex() - 1))
                              : std::nullopt;
    options.numbers = numbers_->currentIndex() > 0
                          ? std::optional(static_cast<NumberStyle>(numbers_->currentIndex() - 1))
                          : std::nullopt;
    options.days = read(days_, parseDays, notDays);
    options.travelTime =
        read(travelTime_, parseRuleTime, Text::tr("%1 is not the duration of a trip. Write it like 5:35."));

    const Route found = reading_.layout.terminals;
    const Route wanted{chosen(terminals_.a), chosen(terminals_.b)};
    options.terminals = wanted == Route{} ? wanted
                                          : Route{wanted.from.isEmpty() ? found.from : wanted.from,
                                                  wanted.to.isEmpty() ? found.to : wanted.to};
    options.dayCodes.clear();
    for (const QLineEdit* box : codes_->parentWidget()->findChildren<QLineEdit*>()) {
        if (const auto days = read(box, parseDays, notDays)) {
            options.dayCodes[box->objectName()] = *days;
        }
    }
}

void SheetDialog::understand() {
    readOptions();
    try {
        const QString encoding = encoding_->currentIndex() > 0 ? encoding_->currentText() : QString();
        if (encoding != reading_.options.encoding) {
            reading_.books = reading_.reread(encoding);
            reading_.options.encoding = encoding;
        }
        reading_.understand();
    } catch (const Refusal& refusal) {
        reading_.layout = {{}, {}, refusal.problems(), {}};
    }
    const QStringList places = placesIn(reading_.layout);
    for (const Terminal terminal : terminals) {
        QComboBox* box = terminals_[terminal];
        const QString chosen = box->currentIndex() > 0 ? box->currentText() : QString();
        const QString found =
            terminal == Terminal::A ? reading_.layout.terminals.from : reading_.layout.terminals.to;
        box->clear();
        box->addItem(found.isEmpty() || !chosen.isEmpty() ? Text::tr("As found")
                                                          : Text::tr("As found: %1").arg(found));
        box->addItems(places);
        box->setCurrentIndex(std::max(0, box->findText(chosen)));
        box->setEnabled(!places.isEmpty());
    }
    blocks_->refresh();
    showTrips();
}

/// A box for each short code or unread text among the days.
void SheetDialog::showDayCodes() {
    for (const Block& block : reading_.layout.blocks) {
        const Table& table = reading_.books[block.book].sheets[block.sheet];
        QSet<QString> texts;
        for (int line = block.firstRecord; block.from && line <= block.lastRecord && texts.size() < 100;
             ++line) {
            texts << cellOf(block, table, line, block.fields.days).text;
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
                connect(box, &QLineEdit::textEdited, this, &SheetDialog::showTrips);
            }
        }
    }
}

void SheetDialog::showTrips() {
    showDayCodes();
    readOptions();
    Imported imported = reading_.trips();
    imported.errors.insert(imported.errors.begin(), complaints_.begin(), complaints_.end());
    outcome_->show(std::move(imported), reading_.layout.doubts);
    showSheet();
}

void SheetDialog::showSheet() {
    const Block* block = blocks_->chosen();
    const Workbook& book = reading_.books[block != nullptr ? block->book : 0];
    const auto named = std::ranges::find(book.sheets, sheet_->currentText(), &Table::name);
    const int sheet = block != nullptr             ? block->sheet
                      : named == book.sheets.end() ? 0
                                                   : static_cast<int>(named - book.sheets.begin());
    cellModel_->show(book.sheets.empty()
                         ? GridModel::Source{}
                         : sheetCells(book.sheets[sheet], reading_.layout, block != nullptr ? block->book : 0,
                                      sheet, outcome_->imported().errors));
    if (block != nullptr && sender() == blocks_) {
        cells_->scrollTo(cellModel_->index(block->extent().top, block->extent().left));
    }
}

void SheetDialog::useSelectedCells() {
    const QItemSelection selection = cells_->selectionModel()->selection();
    if (selection.isEmpty()) {
        return;
    }
    const QItemSelectionRange& cells = selection.front();
    if (const Block* block = blocks_->chosen(); block != nullptr && sheet_->count() > 2) {
        sheet_->setCurrentText(reading_.books[block->book].sheets[block->sheet].name());
    }
    range_->setText(rangeText({cells.top(), cells.left(), cells.bottom(), cells.right()}));
    cells_->clearSelection();
    understand();
}

} // namespace homeward::ui

#include "ui/import/block_editor.h"

#include "ui/common/widgets.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>

namespace homeward::ui {
namespace {

constexpr int mostFieldsOffered = 500;

} // namespace

BlockEditor::BlockEditor(const std::vector<Workbook>& books, Layout& layout)
    : books_(books), layout_(layout), block_(narrowCombo("table")), direction_(narrowCombo("direction")) {
    auto* form = new QFormLayout(this);
    form->setContentsMargins(0, 8, 0, 0);
    form->setVerticalSpacing(4);
    QLabel* heading = plainLabel(Text::tr("Tables found"));
    makeHeading(heading);
    block_->setAccessibleName(heading->text());
    form->addRow(heading);
    form->addRow(block_);
    direction_->addItems(
        {Text::tr("The way out, A → B"), Text::tr("The way back, B → A"), Text::tr("Leave it out")});
    form->addRow(Text::tr("Direction"), direction_);
    for (const auto& [member, name, title] :
         {std::tuple(&Fields::name, "name", Text::tr("Trip")),
          std::tuple(&Fields::departure, "departure", Text::tr("Departure")),
          std::tuple(&Fields::arrival, "arrival", Text::tr("Arrival")),
          std::tuple(&Fields::duration, "duration", Text::tr("Duration")),
          std::tuple(&Fields::days, "daysField", Text::tr("Days")),
          std::tuple(&Fields::breaks, "breaks", Text::tr("Breaks")),
          std::tuple(&Fields::firstDate, "firstDate", fieldTitle(TripField::FirstDate)),
          std::tuple(&Fields::lastDate, "lastDate", fieldTitle(TripField::LastDate)),
          std::tuple(&Fields::exceptDates, "exceptDates", fieldTitle(TripField::ExceptDates)),
          std::tuple(&Fields::extraDates, "extraDates", fieldTitle(TripField::ExtraDates))}) {
        QComboBox* box = narrowCombo(name);
        form->addRow(title, box);
        fields_.emplace_back(member, box);
        connect(box, &QComboBox::activated, this, &BlockEditor::readBlock);
    }
    connect(direction_, &QComboBox::activated, this, &BlockEditor::readBlock);
    connect(block_, &QComboBox::activated, this, [this] {
        showBlock();
        Q_EMIT blockChosen();
    });
}

Block* BlockEditor::chosen() const {
    return block_->currentIndex() >= 0 ? &layout_.blocks.at(block_->currentIndex()) : nullptr;
}

void BlockEditor::refresh() {
    block_->clear();
    for (const Block& block : layout_.blocks) {
        const Workbook& book = books_[block.sheet.book];
        const QString file = books_.size() > 1 ? QFileInfo(book.file).fileName() : QString();
        const QString sheet = book.sheets.size() > 1 ? block.table->name() : QString();
        const QString route = block.route.isKnown() ? block.route.from + " → " + block.route.to : QString();
        block_->addItem(QStringList{file, sheet, rangeText(block.extent()), route}.join(' ').simplified());
    }
    setEnabled(!layout_.blocks.empty());
    showBlock();
}

void BlockEditor::showBlock() {
    const Block* block = chosen();
    QStringList choices{Text::tr("None")};
    if (block != nullptr) {
        const Table& table = *block->table;
        const bool isDown = block->orientation == Orientation::TripsDown;
        for (int field = 0; field < std::min(mostFieldsOffered, isDown ? table.columns() : table.rows());
             ++field) {
            const auto stop = std::ranges::find(block->stops, field, &Stop::field);
            const QString sample = stop != block->stops.end()
                                       ? stop->name
                                       : cellOf(*block, block->firstRecord, field).text.simplified();
            const Position cell = originOf(*block, block->firstRecord, field);
            choices << (isDown ? Text::tr("Column %1").arg(columnLetters(cell.column))
                               : Text::tr("Row %1").arg(cell.row + 1)) +
                           (sample.isEmpty() ? "" : ": " + sample.left(30));
        }
        direction_->setCurrentIndex(block->from ? static_cast<int>(*block->from) : 2);
    }
    for (const auto& [member, box] : fields_) {
        box->clear();
        box->addItems(choices);
        box->setCurrentIndex(block != nullptr ? (block->fields.*member).value_or(-1) + 1 : 0);
    }
}

void BlockEditor::readBlock() {
    Block& block = *chosen();
    block.from = direction_->currentIndex() < 2 ? std::optional(terminals.at(direction_->currentIndex()))
                                                : std::nullopt;
    for (const auto& [member, box] : fields_) {
        if (box->currentIndex() >= 0) {
            block.fields.*member =
                box->currentIndex() > 0 ? std::optional(box->currentIndex() - 1) : std::nullopt;
        }
    }
    Q_EMIT edited();
}

} // namespace homeward::ui

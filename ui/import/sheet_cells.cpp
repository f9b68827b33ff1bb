#include "ui/import/sheet_cells.h"

#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

namespace homeward::ui {
namespace {

struct MarkedSheet {
    Table table;
    std::vector<Block> blocks;
    std::map<std::pair<int, int>, QString> errors; ///< By row and column, as a FilePlace counts them.

    /// The colour of a cell that is read, and as what.
    std::pair<QVariant, QString> use(int row, int column) const {
        for (const Block& block : blocks) {
            const auto [record, field] =
                block.orientation == Orientation::TripsDown ? std::pair(row, column) : std::pair(column, row);
            if (!block.from || record < block.firstRecord || record > block.lastRecord ||
                !holdsRecord(block, table, record)) {
                continue;
            }
            const Fields& fields = block.fields;
            const auto tint = [&](double strength) {
                return colours().tint(colours().depot[*block.from], strength);
            };
            if (field == fields.departure || field == fields.arrival || field == fields.duration) {
                return {tint(0.34), field == fields.departure ? Text::tr("Departure")
                                    : field == fields.arrival ? Text::tr("Arrival")
                                                              : Text::tr("Duration")};
            }
            if (field == fields.breaks) {
                return {tint(0.14), Text::tr("Breaks")};
            }
            if (field == fields.name || field == fields.days || block.tickedDays.contains(field)) {
                return {tint(0.14), field == fields.name ? Text::tr("Trip") : Text::tr("Days")};
            }
        }
        return {};
    }

    QVariant cell(int row, int column, int role) const {
        const auto error = errors.find({table.place(row).row, column + 1});
        const Cell& cell = table.at(row, column);
        switch (role) {
        case Qt::DisplayRole:
            return (error == errors.end() ? "" : "! ") + (cell.spanned ? QString() : cell.text.simplified());
        case Qt::BackgroundRole:
            return error == errors.end() ? use(row, column).first : colours().tint(colours().alert, 0.4);
        case Qt::ToolTipRole:
            return plainTooltip(
                (cell.text + '\n' + (error == errors.end() ? use(row, column).second : error->second))
                    .trimmed());
        default: return {};
        }
    }
};

} // namespace

GridModel::Source sheetCells(const Table& table, const Layout& layout, int book, int sheet,
                             const Problems& errors) {
    const auto marked = std::make_shared<MarkedSheet>(MarkedSheet{table, {}, {}});
    std::ranges::copy_if(layout.blocks, std::back_inserter(marked->blocks),
                         [&](const Block& block) { return block.book == book && block.sheet == sheet; });
    for (const Problem& error : errors) {
        if (error.place.file == table.place().file && error.place.sheet == table.name()) {
            marked->errors[{error.place.row, error.place.column}] = error.message;
        }
    }
    const auto header = [marked](Qt::Orientation orientation, int index, int role) {
        const QString name =
            orientation == Qt::Horizontal ? columnLetters(index) : QString::number(index + 1);
        return role == Qt::DisplayRole ? name : QVariant();
    };
    return {table.rows(), table.columns(), std::bind_front(&MarkedSheet::cell, marked), header};
}

} // namespace homeward::ui

#include "ui/import/sheet_cells.h"

#include "ui/common/widgets.h"
#include "ui/drawing/theme.h"

namespace homeward::ui {
namespace {

QVariant backgroundOf(Ledger::Account account) {
    if (account.fate == Fate::Unread) {
        return colours().tint(QColor(Qt::yellow), 0.4);
    }
    if (!isUsed(account.fate)) {
        return {};
    }
    const double strength = account.fate >= Fate::Duration ? 0.34 : 0.14;
    if (!account.from) {
        return colours().tint(colours().good, strength);
    }
    return colours().tint(account.from == LineWay::Out ? colours().depot.a : colours().depot.b, strength);
}

struct MarkedSheet {
    Table table;
    SheetId id;
    std::shared_ptr<const Ledger> ledger;
    std::map<std::pair<int, int>, QString> errors; ///< By row and column, as a FilePlace counts them.

    QVariant cell(int row, int column, int role) const {
        const auto error = errors.find({table.place(row).row, column + 1});
        const bool isWrong = error != errors.end();
        const Cell& cell = table.at(row, column);
        const Ledger::Account account = cell.isEmpty() ? Ledger::Account{} : ledger->at(id, {row, column});
        const bool isSetAside = account.fate > Fate::Unread && !isUsed(account.fate);
        switch (role) {
        case Qt::DisplayRole:
            return (isWrong                        ? "! "
                    : account.fate == Fate::Unread ? "? "
                                                   : "") +
                   (cell.spanned ? QString() : cell.text.simplified());
        case Qt::BackgroundRole:
            return isWrong ? colours().tint(colours().alert, 0.4) : backgroundOf(account);
        case Qt::ForegroundRole:
            return isSetAside ? QVariant(colours().tint(colours().muted, 0.7)) : QVariant();
        case Qt::ToolTipRole:
            return plainTooltip(
                (cell.text + '\n' + (isWrong ? error->second : fateText(account.fate))).trimmed());
        default: return {};
        }
    }
};

} // namespace

GridModel::Source sheetCells(const Table& table, SheetId sheet, std::shared_ptr<const Ledger> ledger,
                             const Problems& errors) {
    const auto marked = std::make_shared<MarkedSheet>(MarkedSheet{table, sheet, std::move(ledger), {}});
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

#include "import/sheets/layout/sheet_choice.h"

#include "formats/cell_times.h"
#include "import/words/labels.h"
#include "text/translate.h"

#include <algorithm>

namespace homeward {
namespace {

/// Beside sheets that spell times clearly, one of bare numbers under no such header holds fares or distances.
void dropSheetsWithoutTimes(const Workbook& book, std::vector<int>& sheets) {
    const auto lacksTimes = [&](int sheet) {
        constexpr int corner = 60;
        for (int index = 0; index < corner * corner; ++index) {
            const Cell& cell = book.sheets[sheet].at(index / corner, index % corner);
            if (timeShape(cell) == TimeShape::Clear ||
                (!cell.isEmpty() && readLabel(cell.text).role == Meaning::Departure) ||
                (cell.kind == Cell::Kind::Text && timeShape(cell) == TimeShape::Decimal)) {
                return false;
            }
        }
        return book.sheets[sheet].rows() <= corner;
    };
    if (sheets.size() > 1 && !std::ranges::all_of(sheets, lacksTimes)) {
        std::erase_if(sheets, lacksTimes);
    }
}

} // namespace

std::vector<int> chosenSheets(const Workbook& book, const QStringList& wanted, Problems& doubts) {
    std::vector<int> chosen;
    QStringList names;
    for (int index = 0; index < std::ssize(book.sheets); ++index) {
        names << book.sheets[index].name();
        if ((wanted.isEmpty() && !book.sheets[index].hidden) || names.back().isEmpty()) {
            chosen.push_back(index);
        }
    }
    if (!chosen.empty()) {
        dropSheetsWithoutTimes(book, chosen);
        return chosen;
    }
    for (const QString& name : wanted) {
        const auto found = std::ranges::find(names, fold(name), fold);
        const auto index = found != names.end() ? found - names.begin() : name.toInt() - 1;
        if (index >= 0 && index < names.size()) {
            chosen.push_back(static_cast<int>(index));
        } else {
            doubts.push_back(
                {{book.file},
                 Text::tr("There is no sheet %1. The sheets are: %2.").arg(quoted(name), names.join(", ")),
                 Setting::Sheet});
        }
    }
    return chosen;
}

} // namespace homeward

#include "import/tables/travel_table.h"

#include "formats/cell_times.h"
#include "import/words/labels.h"
#include "text/limits.h"
#include "text/time_spellings.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

constexpr int mostRowsAboveTimes = 20;

class TravelReader {
public:
    TravelReader(const Table& table, const QStringList& places) : table_(table), places_(places) {}

    TravelList read() {
        list_.remarks = omissionRemarks(table_);
        int first = 0;
        while (first < table_.rows() && textsIn(first).size() < 2) {
            ++first;
        }
        if (isHeadOfMatrix(first)) {
            readMatrix(first);
        } else {
            readRows(first);
        }
        refuseIfAny(std::move(errors_));
        if (list_.times.empty()) {
            throw Refusal(
                table_.place(),
                Text::tr("The file has no travel time. It needs a row for each, like Alder,Brook,0:45."));
        }
        return std::move(list_);
    }

private:
    QString text(int row, int column) const { return table_.at(row, column).text.simplified(); }

    /// The columns that are not empty.
    std::vector<int> textsIn(int row) const {
        std::vector<int> columns;
        for (int column = 0; column < table_.columns(); ++column) {
            if (!table_.at(row, column).isEmpty() && !table_.at(row, column).spanned) {
                columns.push_back(column);
            }
        }
        return columns;
    }

    bool isHeadOfMatrix(int row) const {
        const std::vector<int> columns = textsIn(row);
        const std::vector<int> below = textsIn(row + 1);
        const auto isPlace = [&](int inRow, int column) {
            return placeAmong(places_, text(inRow, column)).has_value();
        };
        return columns.size() >= 2 && below.size() >= 2 && isPlace(row, columns.back()) &&
               isPlace(row, columns.end()[-2]) && !isPlace(row + 1, below[1]);
    }

    void readMatrix(int head) {
        const int side = textsIn(head + 1).front();
        for (int row = head + 1; row < table_.rows() && errors_.size() < limits::problems; ++row) {
            for (int column = side + 1; column < table_.columns(); ++column) {
                if (!isSkipped(table_.at(row, column)) && text(row, side) != text(head, column)) {
                    add({row, side}, {head, column}, {row, column}, std::nullopt);
                }
            }
        }
    }

    void readRows(int first) {
        std::vector<int> columns = textsIn(first);
        columns.resize(std::max<std::size_t>(3, columns.size()), table_.columns());
        QString header;
        for (int row = first; row < std::min(table_.rows(), mostRowsAboveTimes) && header.isEmpty(); ++row) {
            if (const auto named = columnsUnder(row)) {
                columns = *named;
                header = text(row, columns[2]);
                first = row + 1;
            }
        }
        static const QRegularExpression distance(
            R"(\b(km|км|mi|miles?|kilomet\w*|distan\w*|відстань|расстояние|entfernung)\b)",
            QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption);
        if (header.contains(distance)) {
            throw Refusal(table_.place(first - 1, columns[2]),
                          Text::tr("The column %1 holds distances. Give the time of each, like 0:45.")
                              .arg(quoted(header)));
        }
        std::vector<const Cell*> cells;
        for (int row = first; row < table_.rows(); ++row) {
            cells.push_back(&table_.at(row, columns[2]));
        }
        const auto saysUnit = [](const Token& token) {
            return token.means(Meaning::InHours) || token.means(Meaning::InMinutes);
        };
        const auto style =
            std::ranges::any_of(tokenize(header), saysUnit) ? lengthStyleOf(cells, header) : std::nullopt;
        for (int row = first; row < table_.rows() && errors_.size() < limits::problems; ++row) {
            if (!textsIn(row).empty()) {
                add({row, columns[0]}, {row, columns[1]}, {row, columns[2]}, style);
            }
        }
    }

    /// From, to and time, if the row is a header: three words or more, none of them a place or a number.
    std::optional<std::vector<int>> columnsUnder(int row) const {
        std::vector<int> columns = textsIn(row);
        const auto isValue = [&](int column) {
            return placeAmong(places_, text(row, column)) || text(row, column).front().isDigit();
        };
        if (columns.size() < 3 || std::ranges::any_of(columns, isValue)) {
            return std::nullopt;
        }
        const auto rank = [&](int column) {
            const auto role = readLabel(text(row, column)).role;
            const auto isUnit = [](const Token& token) {
                return token.means(Meaning::InHours) || token.means(Meaning::InMinutes);
            };
            const bool isTime = role == Meaning::Duration || saysOnlyTime(text(row, column)) ||
                                std::ranges::any_of(tokenize(text(row, column)), isUnit);
            return isTime ? 2 : role == Meaning::From ? 0 : role == Meaning::To ? 1 : 3;
        };
        std::vector<int> named = columns;
        std::ranges::stable_sort(named, {}, rank);
        if (rank(named[0]) == 0 && rank(named[1]) == 1 && rank(named[2]) == 2) {
            return named;
        }
        // Without its name, a third number could as well be a distance.
        return columns.size() == 3 && rank(columns[0]) != 2 ? std::optional(columns) : std::nullopt;
    }

    std::optional<QString> placeAt(Position cell) {
        const QString name = text(cell.row, cell.column);
        std::optional<QString> place = placeAmong(places_, name);
        if (!place && !unknown_.contains(name)) {
            unknown_ << name;
            errors_.push_back({table_.place(cell.row, cell.column), unknownPlaceText(places_, name)});
        }
        return place;
    }

    void add(Position fromCell, Position toCell, Position timeCell, std::optional<NumberStyle> style) {
        const auto from = placeAt(fromCell);
        const auto to = placeAt(toCell);
        const QString written = text(timeCell.row, timeCell.column);
        const FilePlace place = table_.place(timeCell.row, timeCell.column);
        const auto time = style ? parseLength(written, *style) : parseTravelTime(written);
        if (!time || *time > oneWeek) {
            errors_.push_back({place, travelTimeError(written)});
        }
        if (!from || !to || !time || from == to) {
            return;
        }
        const auto [known, isNew] = indexOf_.try_emplace(std::minmax(*from, *to), list_.times.size());
        if (isNew) {
            list_.times.push_back({*from, *to, *time});
        } else if (Minutes& kept = list_.times[known->second].time; kept != *time) {
            kept = std::max(kept, *time);
            list_.remarks.push_back(
                {place, Text::tr("There are two times between %1 and %2. The longer, %3, serves both ways.")
                            .arg(quoted(*from), quoted(*to), hoursText(kept))});
        }
    }

    const Table& table_;
    const QStringList& places_;
    std::map<std::pair<QString, QString>, std::size_t> indexOf_;
    QStringList unknown_;
    TravelList list_;
    Problems errors_;
};

} // namespace

TravelList readTravelTable(const Workbook& book, const QStringList& places) {
    const auto sheet =
        std::ranges::find_if(book.sheets, [](const Table& each) { return !each.hidden && each.rows() > 0; });
    if (sheet == book.sheets.end()) {
        throw Refusal({book.file}, Text::tr("The file is empty."));
    }
    return TravelReader(*sheet, places).read();
}

std::optional<Minutes> parseTravelTime(const QString& text) {
    bool isWhole = false;
    const int minutes = text.toInt(&isWhole);
    // 1.5 and 1.30 are each company's own way to write an hour and a half.
    const auto time = isWhole            ? std::optional(Minutes(minutes))
                      : bareNumber(text) ? std::nullopt
                                         : parseLength(text);
    return time >= Minutes(0) && time <= oneWeek ? time : std::nullopt;
}

QString travelTimeError(const QString& text) {
    return Text::tr("%1 is not a travel time. Write it like 0:45.").arg(quoted(text));
}

std::optional<QString> placeAmong(const QStringList& places, const QString& name) {
    if (places.contains(name)) {
        return name;
    }
    const QString key = nameKey(name);
    QStringList alike = places;
    alike.removeIf([&](const QString& place) { return key.isEmpty() || nameKey(place) != key; });
    alike.removeDuplicates();
    return alike.size() == 1 ? std::optional(alike.front()) : std::nullopt;
}

QString unknownPlaceText(const QStringList& places, const QString& name) {
    constexpr qsizetype mostListed = 30;
    QStringList listed = places;
    listed.removeDuplicates();
    std::ranges::stable_partition(listed, [&](const QString& place) { return similarName(place, name); });
    return Text::tr("There is no place %1. The places are: %2.")
        .arg(quoted(name), listed.mid(0, mostListed).join(", ") + (listed.size() > mostListed ? "…" : ""));
}

} // namespace homeward

#include "import/tables/travel_table.h"

#include "formats/cell_times.h"
#include "import/tables/table_words.h"
#include "import/words/labels.h"
#include "text/limits.h"
#include "text/time_spellings.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <QRegularExpression>

namespace homeward {
namespace {

/// A header has three words or more, or the places of a matrix.
bool isTravelHeader(const MappedSheet& sheet, const QStringList& places) {
    QStringList texts = sheet.headers;
    texts.removeAll(QString());
    const auto isPlace = [&](const QString& text) { return placeAmong(places, text).has_value(); };
    if (texts.size() >= 2 && isPlace(texts.back()) && isPlace(texts.end()[-2])) {
        const auto last = static_cast<int>(sheet.headers.lastIndexOf(texts.back()));
        return !isPlace(sheet.table->at(sheet.firstRow, last).text) && sheet.firstRow < sheet.table->rows() &&
               (texts.size() > 2 || sheet.headers.front().isEmpty());
    }
    texts.removeDuplicates();
    return texts.size() >= 3 && std::ranges::none_of(texts, [&](const QString& text) {
               return isPlace(text) || text.front().isDigit();
           });
}

void completeTravelColumns(MappedSheet& sheet, const QStringList& places) {
    std::vector<int> open = sheet.columns({});
    std::erase_if(
        open, [&](int column) { return sheet.sample(column).isEmpty() && sheet.headers[column].isEmpty(); });
    if (!open.empty() && placeAmong(places, sheet.headers[open.back()])) {
        for (const int column : open) {
            sheet.roles[column] = !sheet.has("from") ? "from" : "place";
        }
        return;
    }
    for (const char* role : {"from", "to", "time"}) {
        // Of several numbers without a name, any could be a distance.
        if (!sheet.has(role) && !open.empty() && (!sheet.hasHeader || open.size() == 1 || !sheet.has("to"))) {
            sheet.roles[open.front()] = role;
            open.erase(open.begin());
        }
    }
}

class TravelReader {
public:
    explicit TravelReader(const QStringList& places) : places_(places) {}

    TravelList read(const Workbook& book, const Answers& answers) {
        for (const MappedSheet& sheet : mapSheets(book, travelTable(places_), answers, list_.remarks)) {
            table_ = sheet.table;
            if (sheet.has("place")) {
                readMatrix(sheet);
            } else {
                readRows(sheet);
            }
        }
        refuseIfAny(std::move(errors_));
        if (list_.times.empty()) {
            throw Refusal(
                {book.file},
                Text::tr("The file has no travel time. It needs a row for each, like Alder,Brook,0:45."));
        }
        return std::move(list_);
    }

private:
    QString text(int row, int column) const { return table_->at(row, column).text.simplified(); }

    void readMatrix(const MappedSheet& sheet) {
        for (int row = sheet.firstRow; row < table_->rows() && errors_.size() < limits::problems; ++row) {
            for (const int column : sheet.columns("place")) {
                if (!isSkipped(table_->at(row, column)) && sheet.text(row, "from") != sheet.headers[column]) {
                    add({row, sheet.column("from")}, {sheet.firstRow - 1, column}, {row, column},
                        std::nullopt);
                }
            }
        }
    }

    void readRows(const MappedSheet& sheet) {
        const int column = sheet.has("time") ? sheet.column("time") : table_->columns();
        const QString header = sheet.headers.value(column);
        if (hasWord(header, "distance")) {
            throw Refusal(sheet.headerPlace(column),
                          Text::tr("The column %1 holds distances. Give the time of each, like 0:45.")
                              .arg(quoted(header)));
        }
        if (!sheet.has("time") && sheet.hasHeader) {
            Problem question{sheet.headerPlace(0),
                             Text::tr("No header says which column holds the travel times."),
                             Setting::Columns};
            for (const int each : sheet.columns({})) {
                question.advice << adviceOfRoles({{"time", each}});
            }
            throw Refusal({question});
        }
        std::vector<const Cell*> cells;
        for (int row = sheet.firstRow; row < table_->rows(); ++row) {
            cells.push_back(&table_->at(row, column));
        }
        const auto saysUnit = [](const Token& token) {
            return token.means(Meaning::InHours) || token.means(Meaning::InMinutes);
        };
        const auto style =
            std::ranges::any_of(tokenize(header), saysUnit) ? lengthStyleOf(cells, header) : std::nullopt;
        for (int row = sheet.firstRow; row < table_->rows() && errors_.size() < limits::problems; ++row) {
            // A row of one text is a title or a note.
            if (!(sheet.text(row, "to") + text(row, column)).isEmpty() && !table_->at(row, column).spanned) {
                add({row, sheet.column("from")}, {row, sheet.column("to")}, {row, column}, style);
            }
        }
    }

    std::optional<QString> placeAt(Position cell) {
        const QString name = text(cell.row, cell.column);
        std::optional<QString> place = placeAmong(places_, name);
        if (!place && !unknown_.contains(name)) {
            unknown_ << name;
            errors_.push_back({table_->place(cell.row, cell.column), unknownPlaceText(places_, name)});
        }
        return place;
    }

    void add(Position fromCell, Position toCell, Position timeCell, std::optional<NumberStyle> style) {
        const auto from = placeAt(fromCell);
        const auto to = placeAt(toCell);
        const QString written = text(timeCell.row, timeCell.column);
        const FilePlace place = table_->place(timeCell.row, timeCell.column);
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

    const Table* table_ = nullptr;
    const QStringList& places_;
    std::map<std::pair<QString, QString>, std::size_t> indexOf_;
    QStringList unknown_;
    TravelList list_;
    Problems errors_;
};

} // namespace

TableKind travelTable(const QStringList& places) {
    return {"travel",
            {{"from", Text::tr("From")},
             {"to", Text::tr("To")},
             {"time", Text::tr("Travel time")},
             {"place", Text::tr("A place of a matrix"), true}},
            {{"", {"distance"}}, {"time", {"time"}}, {"from", {"origin"}}, {"to", {"goal"}}},
            [&places](const MappedSheet& sheet) { return isTravelHeader(sheet, places); },
            [&places](MappedSheet& sheet) {
                // A place of a matrix may have a header's word in its name.
                for (qsizetype column = 0; column < sheet.roles.size(); ++column) {
                    if (placeAmong(places, sheet.headers[column])) {
                        sheet.roles[column].clear();
                    }
                }
                completeTravelColumns(sheet, places);
            }};
}

TravelList readTravelTable(const Workbook& book, const QStringList& places, const Answers& answers) {
    return TravelReader(places).read(book, answers);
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

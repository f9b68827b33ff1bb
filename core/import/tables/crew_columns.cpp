#include "import/tables/crew_columns.h"

#include "text/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace homeward {
namespace {

constexpr int mostRowsAboveHeader = 20;
constexpr int mostColumns = 200;

enum class Word {
    Name,
    NamePart,
    Depot,
    Sick,
    Leave,
    FirstDay,
    LastDay,
    Start,
    End,
    Back,
    Days,
    Kind,
    Lines,
    Number,
    Hours,
    Wishes,
    MaxHours,
    WorksOn,
    Earliest,
    Latest,
    Nights,
    Phone,
    Notes,
    Count
};

/// Whether a header has a word of this kind. A word that ends in \w* may have any ending.
bool says(const QString& folded, Word word) {
    static const std::vector<QRegularExpression> patterns = [] {
        std::vector<QRegularExpression> all;
        for (
            const char* words : {
                "name|crew|driver|employee|екіпаж|бригада|водій|піб|фио|водитель|kierowca|sofer|nume|fahrer|"
                "nom|conducteur|nombre|conductor",
                "first name|last "
                "name|surname|forename|прізвище|імя|фамилия|имя|imie|nazwisko|prenume|vorname|nachname|"
                "prenom|apellidos?",
                "depot|base|garage|депо|база|zajezdnia|baza|betriebshof|standort|cochera",
                R"(sick\w*|ill|illness|лікарнян\w*|хвороба|больничн\w*|chorob\w*|medical|krank\w*|maladie|enfermedad)",
                R"(leave|holidays?|vacations?|absences?|відпуст\w*|отпуск\w*|urlop\w*|concediu|urlaub\w*|conges?|vacaciones)",
                R"(joins|joined|hired?|first day|employed from|start date|date of joining|прийнят\w*|перший день|принят\w*|zatrudni\w*|eintritt\w*|embauche|alta)",
                R"(left|leaves|leaving|last day|employed until|end date|звільнен\w*|останній день|уволен\w*|austritt\w*|baja)",
                "from|start|starts|begins?|first|з|від|початок|с|начало|od|von|beginn|du|debut|desde|inicio",
                "to|until|till|end|ends|last|по|до|кінець|конец|do|bis|ende|au|fin|hasta",
                R"(back|returns?|resumes?|вихід|выход|zuruck|retour|reprise)",
                "days|duration|днів|дні|тривалість|дней|dni|zile|tage|jours|dias",
                "type|kind|reason|тип|вид|причина|rodzaj|art|grund|motif|tipo",
                "lines?|routes?|маршрути?|маршруты|linie|linien|linii|lignes?|lineas?",
                R"(^(?:id|number)$|(?:staff|employee|payroll|personnel|badge|driver|crew) (?:id|no|nr|number)|табельн\w*|personalnummer|matricule)",
                R"(^(?:hours|години|годин|часы)$|hours ?(?:a|per|/) ?week|weekly hours|contract\w* hours|\w+ на тиждень|часов в неделю|wochenstunden)",
                R"(wish\w*|requests?|requested|prefer\w*|побажан\w*|бажан\w*|пожелан\w*|wunsch\w*|wunsche|souhaits?)",
                R"((?:max|maximum|most) (?:weekly )?hours|hours (?:max|cap|limit)|макс\w* (?:годин\w*|час\w*)|найбільше годин)",
                R"(works on|work(?:ing)? days|days worked|робочі дні|працює(?! вночі)|рабочие дни|arbeitstage)",
                R"(earliest|не раніше|найраніше|не раньше|fruhestens)",
                R"(latest|не пізніше|найпізніше|не позже|spatestens)",
                R"(^(?:works |працює )?(?:nights?|вночі|ночі|ночи|нічні|nachts?)(?: work| shifts| зміни)?\W*$)",
                R"(phone|telephone|tel|mobile|телефон\w*|telefon\w*)",
                R"(^(?:notes?|comments?|remarks?|примітк\w*|примечан\w*|нотатки|uwagi|bemerkung\w*)$)",
                "balance|remaining|entitlement|total|taken|allowance|залишок|остаток|rest\\w*|anspruch|id|no|"
                "number|nr|phone|телефон|номер",
            }) {
            all.emplace_back("\\b(?:" + fold(words) + ")\\b", QRegularExpression::UseUnicodePropertiesOption);
        }
        return all;
    }();
    return folded.contains(patterns[static_cast<std::size_t>(word)]);
}

QString foldedHeader(const QString& header) {
    return fold(header.left(200)).replace('_', ' ');
}

/// The second row of a header has "from" beside "to", and no number.
bool goesOnInRow(const Table& table, int row) {
    static const QRegularExpression digit(R"(\d)");
    bool saysEnd = false;
    for (int column = 0; column < std::min(table.columns(), mostColumns); ++column) {
        const Cell& cell = table.at(row, column);
        if (!cell.spanned && cell.text.contains(digit)) {
            return false;
        }
        saysEnd = saysEnd || (column > 0 && says(foldedHeader(cell.text), Word::End) &&
                              says(foldedHeader(table.at(row, column - 1).text), Word::Start));
    }
    return saysEnd;
}

/// A heading over two columns may be written over the first alone.
QStringList headersAt(const Table& table, int row, bool hasTwoRows) {
    QStringList headers;
    QString above;
    for (int column = 0; column < std::min(table.columns(), mostColumns); ++column) {
        const QString& top = table.at(row, column).text;
        const QString below =
            hasTwoRows && table.at(row + 1, column).text != top ? table.at(row + 1, column).text : QString();
        above = top.isEmpty() && !below.isEmpty() ? above : top;
        headers << (above + ' ' + below).simplified();
    }
    return headers;
}

/// Whether the column says when days off end that begin in another.
bool takeAsEnd(CrewColumns& columns, int column, const QString& words) {
    using enum AbsenceColumns::End;
    const auto has = [&](Word word) { return says(words, word); };
    const bool isAbsence = has(Word::Leave) || has(Word::Sick);
    for (AbsenceColumns& open : columns.absences) {
        const bool isNext = open.first == column - 1;
        const bool isOwn =
            isAbsence ? has(Word::Sick) == open.isSick && (isNext || open.needsEnd)
                      : isNext && !has(Word::NamePart) && (!has(Word::LastDay) || words == "end date");
        const bool counts = has(Word::Days) && open.needsEnd;
        if (!open.last && isOwn && !has(Word::Start) && (has(Word::End) || has(Word::Back) || counts)) {
            open.last = column;
            open.end = has(Word::Back) ? DayBack : has(Word::End) ? LastDay : CountOfDays;
            return true;
        }
    }
    return false;
}

/// False if the column has no part in a crew list.
bool take(CrewColumns& columns, int column, const QString& header) {
    const QString words = foldedHeader(header);
    const auto has = [&](Word word) { return says(words, word); };
    const auto fill = [&](int& field) {
        field = field < 0 ? column : field;
        return field == column;
    };
    for (const auto& [word, field] :
         {std::pair(Word::MaxHours, &columns.maxHours), std::pair(Word::WorksOn, &columns.worksOn),
          std::pair(Word::Earliest, &columns.earliest), std::pair(Word::Latest, &columns.latest),
          std::pair(Word::Nights, &columns.nights), std::pair(Word::Phone, &columns.phone),
          std::pair(Word::Notes, &columns.notes), std::pair(Word::Number, &columns.number),
          std::pair(Word::Hours, &columns.hours), std::pair(Word::Wishes, &columns.wishes)}) {
        // Requested leave is leave, and an earliest start date is no time of day.
        if (has(word) && !has(Word::Leave) && !has(Word::Sick) &&
            (word == Word::Wishes || !words.contains("date"))) {
            return fill(*field);
        }
    }
    if (has(Word::Count) || words.isEmpty()) {
        return false;
    }
    if (has(Word::Kind)) {
        return (words.count(' ') == 0 || has(Word::Leave)) && fill(columns.kind);
    }
    if (takeAsEnd(columns, column, words)) {
        return true;
    }
    // After "Type", a bare "From" begins days off.
    if (has(Word::Leave) || has(Word::Sick) ||
        (columns.kind >= 0 && has(Word::Start) && !words.contains(' '))) {
        // The last day of a leave that has no first is no leave of one day.
        const bool begins = !has(Word::End) || has(Word::Start);
        if (begins) {
            columns.absences.push_back({.isSick = has(Word::Sick),
                                        .first = column,
                                        .needsEnd = has(Word::Start) && !has(Word::End)});
        }
        return begins;
    }
    if (has(Word::FirstDay) || has(Word::LastDay)) {
        return fill(has(Word::FirstDay) ? columns.firstDay : columns.lastDay);
    }
    if (has(Word::Depot)) {
        return fill(columns.depot);
    }
    const bool isName =
        has(Word::NamePart) ? columns.name.size() < 2 : has(Word::Name) && columns.name.empty();
    if (isName) {
        columns.name.push_back(column);
    }
    return isName;
}

/// With no leave beside them, "Start date" and "End date" may as well be a leave's as the employment's.
void settleBareDates(CrewColumns& columns, const QStringList& headers) {
    if (columns.absences.empty() && columns.firstDay >= 0 && columns.lastDay == columns.firstDay + 1 &&
        foldedHeader(headers[columns.firstDay]) == "start date") {
        for (int* column : {&columns.firstDay, &columns.lastDay}) {
            columns.unused.emplace_back(*column, headers[*column]);
            *column = -1;
        }
    }
}

} // namespace

bool saysSick(const QString& text) {
    return says(foldedHeader(text), Word::Sick);
}

std::vector<int> CrewColumns::ofDates() const {
    std::vector<int> columns{firstDay, lastDay, wishes};
    for (const AbsenceColumns& each : absences) {
        columns.push_back(each.first);
        columns.push_back(each.last.value_or(-1));
    }
    return columns;
}

CrewColumns findCrewColumns(const Table& table, bool takesLines) {
    static const QRegularExpression numbered(R"(\d)");
    for (int row = 0; row < std::min(table.rows(), mostRowsAboveHeader); ++row) {
        const bool hasTwoRows = goesOnInRow(table, row + 1);
        const QStringList headers = headersAt(table, row, hasTwoRows);
        CrewColumns found{row + (hasTwoRows ? 2 : 1)};
        int named = 0;
        for (int column = 0; column < headers.size(); ++column) {
            // "Driver 1" is a name, though "Leave 1" is a header.
            const bool isData =
                headers[column].contains(numbered) && !says(foldedHeader(headers[column]), Word::Leave);
            if (takesLines && found.lines < 0 && !isData &&
                says(foldedHeader(headers[column]), Word::Lines)) {
                found.lines = column;
                ++named;
            } else if (!isData && take(found, column, headers[column])) {
                ++named;
            } else {
                found.unused.emplace_back(column, headers[column]);
            }
        }
        const auto unknown =
            std::ranges::find_if(found.unused, [](const auto& each) { return !each.second.isEmpty(); });
        if (found.name.empty() && found.depot >= 0 && unknown != found.unused.end() &&
            !unknown->second.contains(numbered) && !headers[found.depot].contains(' ')) {
            found.name = {unknown->first};
            found.unused.erase(unknown);
            ++named;
        }
        // A title may have such words too, but in one cell.
        const bool opensList =
            row == 0 && named == 1 && found.name == std::vector{0} && !headers[0].contains(' ');
        if (!found.name.empty() && (named >= 2 || opensList)) {
            settleBareDates(found, headers);
            if (found.kind >= 0 && found.absences.size() != 1) {
                found.unused.emplace_back(found.kind, headers[found.kind]);
                found.kind = -1;
            }
            return found;
        }
    }
    CrewColumns plain{.name = {0}, .depot = 1, .absences = {{false, 2}, {true, 3}}};
    for (int column = 4; column < std::min(table.columns(), mostColumns); ++column) {
        plain.unused.emplace_back(column, QString());
    }
    return plain;
}

} // namespace homeward

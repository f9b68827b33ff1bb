#include "import/tables/crew_columns.h"

#include "import/tables/crew_fields.h"
#include "import/tables/leave_grid.h"
#include "import/tables/leave_text.h"
#include "import/tables/table_words.h"
#include "text/translate.h"

namespace homeward {
namespace {

std::vector<ColumnRole> crewRoles(bool takesLines) {
    using enum CrewField;
    std::vector<ColumnRole> roles{{"name", fieldTitle(Name), true},
                                  {"depot", fieldTitle(Depot)},
                                  {"number", fieldTitle(Number)},
                                  {"leave", fieldTitle(Leave), true},
                                  {"leave-from", Text::tr("Leave from"), true},
                                  {"leave-to", Text::tr("Leave until"), true},
                                  {"sick", fieldTitle(Sick), true},
                                  {"sick-from", Text::tr("Sick from"), true},
                                  {"sick-to", Text::tr("Sick until"), true},
                                  {"back", Text::tr("Back at work"), true},
                                  {"days", Text::tr("Number of days"), true},
                                  {"type", Text::tr("Leave or sickness")},
                                  {"half", Text::tr("Morning or afternoon")},
                                  {"status", Text::tr("Granted or not")},
                                  {"day", Text::tr("One day of a grid"), true},
                                  {"wishes", fieldTitle(Wishes)},
                                  {"hours", fieldTitle(Hours)},
                                  {"first-day", fieldTitle(FirstDay)},
                                  {"last-day", fieldTitle(LastDay)},
                                  {"max-hours", fieldTitle(MaxHours)},
                                  {"works-on", fieldTitle(WorksOn)},
                                  {"earliest", fieldTitle(Earliest)},
                                  {"latest", fieldTitle(Latest)},
                                  {"nights", fieldTitle(Nights)},
                                  {"phone", fieldTitle(Phone)},
                                  {"notes", fieldTitle(Notes)}};
    if (takesLines) {
        roles.push_back({"lines", fieldTitle(Lines)});
    }
    return roles;
}

std::vector<HeaderRule> crewRules(bool takesLines) {
    std::vector<HeaderRule> rules{{"status", {"status"}}, {"type", {"type"}, {"other"}}};
    // Requested leave is leave, and an earliest start date is no time of day.
    for (const QString role :
         {"max-hours", "works-on", "earliest", "latest", "nights", "phone", "notes", "number", "hours"}) {
        rules.push_back({role, {role}, {"leave", "sick", "date"}});
    }
    rules.insert(rules.end(), {{"wishes", {"wishes"}, {"leave", "sick", "other", "date"}},
                               {"number", {"id", "name"}},
                               {takesLines ? "lines" : "", {"lines"}},
                               {"", {"other"}},
                               {"back", {"back"}},
                               {"sick-from", {"sick", "start"}, {"end"}},
                               {"sick-to", {"sick", "end"}, {"start"}},
                               {"sick", {"sick"}},
                               {"leave-from", {"leave", "start"}, {"end"}},
                               {"leave-to", {"leave", "end"}, {"start"}},
                               {"leave", {"leave"}},
                               {"first-day", {"joins"}},
                               {"last-day", {"leaves"}},
                               {"depot", {"depot"}},
                               {"name", {"name-part"}},
                               {"name", {"name"}}});
    return rules;
}

bool isCrewHeader(const MappedSheet& sheet) {
    const auto named = sheet.roles.size() - sheet.roles.count(QString());
    // A title may have such words too, but in one cell.
    const auto hasDigit = [](const QString& text) {
        return std::ranges::any_of(text, [](QChar c) { return c.isDigit(); });
    };
    const bool headsNumbers = !sheet.headers.contains(QString()) &&
                              std::ranges::none_of(sheet.headers, hasDigit) &&
                              std::ranges::any_of(sheet.sample(1).mid(0, 1), hasDigit);
    const bool opensList = sheet.firstRow == 1 && named > 0 &&
                           (headsNumbers || (sheet.roles[0] == "name" && !sheet.headers[0].contains(' ')));
    const bool hasRange = std::ranges::any_of(sheet.headers,
                                              [](const QString& text) {
                                                  return hasWord(text, "start") && !hasWord(text, "end");
                                              }) &&
                          std::ranges::any_of(sheet.headers, [](const QString& text) {
                              return hasWord(text, "end") && !hasWord(text, "start");
                          });
    const bool isOneTitle =
        sheet.headers.count(sheet.headers.front()) == sheet.headers.size() && sheet.headers.size() > 1;
    return !isOneTitle &&
           (named >= 2 || opensList || (named == 1 && (hasRange || !columnsOfDays(sheet).empty())));
}

/// The first, if the column holds any. Beside them it may have numbers, which could be dates too.
std::optional<WrittenDates> datesAmong(const QStringList& texts) {
    for (const QString& text : texts) {
        for (const DateOrder order : {DateOrder::DayFirst, DateOrder::MonthFirst}) {
            if (const auto dates = text.toInt() > 0 ? std::nullopt : parseWrittenDates(text, order);
                dates && !dates->empty()) {
                return WrittenDates{dates->front().first, dates->back().last};
            }
        }
    }
    return std::nullopt;
}

/// Of the headers that say "name", a first name and a surname make one. Of others, the first counts.
void keepOneName(MappedSheet& sheet) {
    std::vector<int> names = sheet.columns("name");
    const auto isPart = [&](int column) { return hasWord(sheet.headers[column], "name-part"); };
    const std::size_t kept = names.size() > 1 && isPart(names[1]) ? 2 : 1;
    for (std::size_t index = kept; index < names.size(); ++index) {
        sheet.roles[names[index]].clear();
    }
}

bool listsLeave(const MappedSheet& sheet) {
    return sheet.has("type") || (sheet.has("status") && !sheet.has("depot")) ||
           std::ranges::any_of(sheet.titles(), [](const QString& title) { return hasWord(title, "leave"); });
}

/// A larger number is a spreadsheet's way to write a date.
bool countsDays(const QStringList& texts) {
    constexpr double mostDays = 400;
    return !texts.isEmpty() && !datesAmong(texts) && texts.front().toDouble() < mostDays;
}

/// A bare "From", "To" or "Days" takes its sense from the columns beside it.
void readBareHeaders(MappedSheet& sheet, bool isOfLeave) {
    for (int column = 0; column < sheet.roles.size(); ++column) {
        const auto says = [&](const char* word) { return hasWord(sheet.headers[column], word); };
        const QString before = sheet.roles.value(column - 1);
        const bool follows = QStringList{"leave", "leave-from", "sick", "sick-from"}.contains(before);
        const bool numbersRows = sheet.sample(column).value(0) == "1";
        QString& role = sheet.roles[column];
        if (says("days") && before.endsWith("-from") && (role.isEmpty() || before.startsWith(role + '-'))) {
            role = "days";
        } else if (says("days") && (role == "leave" || role == "sick") && countsDays(sheet.sample(column))) {
            role.clear();
        } else if (role.isEmpty() && says("end") && !says("start") && !says("other") && follows) {
            role = before.startsWith("sick") ? "sick-to" : "leave-to";
        } else if (role.isEmpty() && says("start") && !says("other") && isOfLeave &&
                   absenceColumnsOf(sheet).empty() && !numbersRows) {
            role = "leave-from";
        }
    }
}

/// It may stand anywhere, even before the first.
void findLastDayOfLeave(MappedSheet& sheet) {
    for (const int column : sheet.columns({})) {
        if (sheet.has("leave-from") && !absenceColumnsOf(sheet).front().last &&
            hasWord(sheet.headers[column], "end") && !hasWord(sheet.headers[column], "other")) {
            sheet.roles[column] = "leave-to";
        }
    }
}

/// Beside a leave, or alone, a start date is that of the employment.
void findDatesOfEmployment(MappedSheet& sheet) {
    for (const auto& [word, role] : {std::pair("start", "first-day"), std::pair("end", "last-day")}) {
        for (const int column : sheet.columns({})) {
            const auto isBare = [&](int at, const char* kind) {
                return sheet.roles.value(at, "none").isEmpty() && hasWord(sheet.headers[at], kind) &&
                       hasWord(sheet.headers[at], "date");
            };
            const bool isPaired = isBare(column + 1, "end") || isBare(column - 1, "start");
            if (isBare(column, word) && !sheet.has(role) && (!isPaired || !absenceColumnsOf(sheet).empty())) {
                sheet.roles[column] = role;
            }
        }
    }
}

void completeAbsences(MappedSheet& sheet) {
    const bool isOfLeave = listsLeave(sheet);
    readBareHeaders(sheet, isOfLeave);
    if (isOfLeave) {
        findLastDayOfLeave(sheet);
    }
    findDatesOfEmployment(sheet);
}

void completeCrewColumns(MappedSheet& sheet, const Workplaces& workplaces) {
    if (!sheet.hasHeader) {
        const QStringList plain{"name", "depot", "leave", "sick"};
        for (qsizetype column = 0; column < std::min(plain.size(), sheet.roles.size()); ++column) {
            if (sheet.roles[column].isEmpty() && !sheet.has(plain[column])) {
                sheet.roles[column] = plain[column];
            }
        }
        return;
    }
    keepOneName(sheet);
    completeAbsences(sheet);
    for (const int column : columnsOfDays(sheet)) {
        sheet.roles[column] = "day";
    }
    for (const int column : sheet.columns({})) {
        const QStringList texts = sheet.sample(column);
        const auto isDepot = [&](const QString& text) {
            return text.size() > 1 && workplaces.depotCalled(text);
        };
        const auto isKindOfLeave = [](const QString& text) {
            return hasWord(text, "leave") || hasWord(text, "sick");
        };
        const auto isWords = [](const QString& text) { return text.front().isLetter(); };
        if (!texts.isEmpty() && !sheet.has("depot") && std::ranges::all_of(texts, isDepot)) {
            sheet.roles[column] = "depot";
        } else if (!texts.isEmpty() && !sheet.has("type") && std::ranges::all_of(texts, isKindOfLeave)) {
            sheet.roles[column] = "type";
        } else if (!sheet.has("half") && std::ranges::any_of(texts, namesHalfDay)) {
            sheet.roles[column] = "half";
        } else if (!texts.isEmpty() && !sheet.has("name") && !sheet.has("number") &&
                   std::ranges::all_of(texts, isWords)) {
            sheet.roles[column] = "name";
        }
    }
}

QList<Advice> adviceOnDates(const MappedSheet& sheet, int column) {
    if (const int next = column + 1;
        sheet.roles.value(next, "none").isEmpty() && datesAmong(sheet.sample(next))) {
        return {adviceOfRoles({{"leave-from", column}, {"leave-to", next}}),
                adviceOfRoles({{"first-day", column}, {"last-day", next}}),
                adviceOfRoles({{"none", column}, {"none", next}})};
    }
    const bool follows = sheet.roles.value(column - 1).startsWith("leave");
    return {adviceOfRoles({{follows ? "leave-to" : "leave", column}}), adviceOfRoles({{"first-day", column}}),
            adviceOfRoles({{"none", column}})};
}

} // namespace

TableKind crewTable(const Workplaces& workplaces) {
    return {"crews", crewRoles(workplaces.hasLines()), crewRules(workplaces.hasLines()), isCrewHeader,
            [&workplaces](MappedSheet& sheet) { completeCrewColumns(sheet, workplaces); }};
}

std::vector<AbsenceColumns> absenceColumnsOf(const MappedSheet& sheet) {
    using enum AbsenceColumns::End;
    std::vector<AbsenceColumns> absences;
    for (int column = 0; column < sheet.roles.size(); ++column) {
        if (const QString& role = sheet.roles[column];
            QStringList{"leave", "leave-from", "sick", "sick-from"}.contains(role)) {
            absences.push_back(
                {.isSick = role.startsWith("sick"), .first = column, .needsEnd = role.endsWith("-from")});
        }
    }
    for (const auto& [key, end] : {std::pair("leave-to", LastDay), std::pair("sick-to", LastDay),
                                   std::pair("back", DayBack), std::pair("days", CountOfDays)}) {
        const QString role = key;
        for (const int column : sheet.columns(role)) {
            const auto isOpen = [&](const AbsenceColumns& each) {
                return !each.last && (!role.endsWith("-to") || each.isSick == role.startsWith("sick"));
            };
            auto own = std::ranges::find_if(absences, [&](const AbsenceColumns& each) {
                return isOpen(each) && each.first == column - 1;
            });
            if (own == absences.end()) {
                own = std::ranges::find_if(
                    absences, [&](const AbsenceColumns& each) { return isOpen(each) && each.needsEnd; });
            }
            if (own != absences.end()) {
                own->last = column;
                own->end = end;
            }
        }
    }
    return absences;
}

void refuseUnusedDates(const MappedSheet& sheet) {
    const std::vector<AbsenceColumns> absences = absenceColumnsOf(sheet);
    const bool knowsSick = std::ranges::any_of(absences, &AbsenceColumns::isSick);
    for (int column = 0; column < sheet.roles.size(); ++column) {
        const bool isLoneEnd = sheet.roles[column].endsWith("-to") &&
                               std::ranges::count(absences, column, &AbsenceColumns::last) == 0;
        const auto dates =
            sheet.roles[column].isEmpty() || isLoneEnd ? datesAmong(sheet.sample(column)) : std::nullopt;
        const bool followsLeave = std::ranges::any_of(absences, [&](const AbsenceColumns& each) {
            return !each.last &&
                   (each.needsEnd || (each.first == column - 1 && sheet.headers[column].isEmpty()));
        });
        // Beside a column of leave, lone dates are rather those of birth.
        if (dates && (isLoneEnd || (absences.empty() && !sheet.has("day")) || followsLeave ||
                      (!knowsSick && dates->first != dates->last))) {
            throw Refusal(
                {{sheet.headerPlace(column),
                  Text::tr("The column %1 holds dates. Are they days off?").arg(sheet.title(column)),
                  Setting::Columns, adviceOnDates(sheet, column)}});
        }
    }
}

} // namespace homeward

#include "formats/cell_times.h"
#include "import/words/labels.h"
#include "support/scratch.h"
#include "text/days.h"
#include "text/days_in_prose.h"
#include "text/time_words.h"
#include "text/translate.h"

#include <gtest/gtest.h>

namespace homeward {
namespace {

using Cases = std::vector<std::pair<const char*, QStringList>>;

TEST(Times, AreReadInEverySpelling) {
    const Cases cases{
        {"6:30",
         {"6:30", "06.30", "6-30", "0630", "630", "6h30", "6 h 30", "6,30", "6.3", "06:30:00", "6:29:59",
          "6:30 AM", "6:30a.m.", "6:30*", "6:30 (1)", "6.30 Uhr", "2027-01-04 06:30"}},
        {"18:30", {"6:30 PM", "6:30pm", "6:30\u202FPM", "1830"}},
        {"0:00", {"12:00 AM", "0", "0000"}},
        {"12:00", {"12:00 PM", "12", "12 pm"}},
        {"25:10", {"25:10", "01:10 +1", "1:10+1", "01:10 (+1)"}},
        {"no",
         {"07:75", "", "noon", "6:3", "-6:30", "13:00 AM", "1000:00", "6.305", "6:30 or 7:30",
          "2027-13-01 06:30"}}};
    for (const auto& [expected, spellings] : cases) {
        for (const QString& text : spellings) {
            const auto written = parseTime(text);
            EXPECT_EQ(written ? hoursText(written->time) : "no", expected) << text;
        }
    }
    for (const QString text : {"5:35", "5h35", "5 h 35 min", "335", "335 min", "5 год 35 хв"}) {
        EXPECT_EQ(parseLength(text), Minutes(335)) << text;
    }
}

TEST(Times, ABareNumberIsReadByItsColumn) {
    const auto styleOf = [](const std::vector<Cell>& cells) {
        std::vector<const Cell*> column;
        std::ranges::transform(cells, std::back_inserter(column), [](const Cell& cell) { return &cell; });
        return clockStyleOf(column);
    };
    const Cell quarter = Cell::ofNumber(0.25);
    EXPECT_EQ(styleOf({quarter, Cell::ofNumber(6.3), Cell::ofNumber(18.45)}), NumberStyle::Clock);
    EXPECT_EQ(styleOf({quarter, Cell::ofNumber(13.0 / 48)}), NumberStyle::DayFractions);
    EXPECT_EQ(styleOf({quarter, Cell::ofNumber(0.5)}), std::nullopt);
    EXPECT_EQ(parseTime(quarter.text)->time, Minutes(25));
    EXPECT_EQ(Cell::ofTime(0.25).text, "06:00");
    EXPECT_EQ(Cell::ofTime(0.39583333).text, "09:30");
    EXPECT_EQ(Cell::ofTime(1.34375).text, "32:15");
}

TEST(Days, AreReadInEveryLanguage) {
    const Cases cases{{"daily",
                       {"Daily", "every day", "щоденно", "ежедневно", "codziennie", "zilnic", "täglich",
                        "tous les jours", "diario", "1234567", "1-7"}},
                      {"Mon-Fri",
                       {"mon–fri",
                        "Monday to Friday",
                        "weekdays",
                        "пн-пт",
                        "по будням",
                        "робочі дні",
                        "pon.-pt.",
                        "od poniedziałku do piątku",
                        "luni-vineri",
                        "Mo-Fr",
                        "du lundi au vendredi",
                        "de lunes a viernes",
                        "1-5",
                        "12345--",
                        "1111100",
                        "MTWTF--",
                        "MTWTF",
                        "MTWThF",
                        "LMMJV",
                        "LMXJV"}},
                      {"Fri-Mon", {"Fri-Mon", "5-1"}},
                      {"Mon, Wed, Fri",
                       {"Mon Wed Fri", "Mon-Wed-Fri", "Пн, Ср, Пт", "1,3,5", "1-3-5--", "lun, mer et ven",
                        "MWF", "MoWeFr"}},
                      {"Tue, Thu", {"TTh", "TuTh"}},
                      {"Mon-Sat",
                       {"крім неділі", "кроме воскресенья", "daily except Sunday", "sauf dimanche",
                        "werktags", "123456-", "MTWTFS"}},
                      {"Sat, Sun", {"Sat,Sun", "weekends", "вихідні", "Sa+So", "sábados y domingos", "67"}},
                      {"Sun", {"Domingo y feriados", "НЕДІЛЯ"}},
                      {"no",
                       {"по парних числах", "school days", "8", "Mon-", "holidays", "except", "So", "D",
                        "5 Jan", "101", "MTF", "MWS", "LMV"}}};
    for (const auto& [expected, spellings] : cases) {
        for (const QString& text : spellings) {
            const auto days = parseDays(text);
            EXPECT_EQ(days ? daysKey(*days) : "no", expected) << text;
        }
    }
}

TEST(Days, ACountOfDaysIsNoWeekday) {
    for (const char* text : {"7 days", "7/7", "7j/7", "7 днів"}) {
        EXPECT_EQ(parseDays(text), Weekdays::daily()) << text;
    }
    for (const char* text :
         {"5 days", "6j/7", "every 2 days", "every 7 days", "2 Sat", "Mon-Fri except holidays, Sat"}) {
        EXPECT_EQ(parseDays(text), std::nullopt) << text;
    }
    for (const char* text : {"1-6 (Mon-Sat)", "Mon-Fri (except holidays), Sat"}) {
        EXPECT_EQ(parseDays(text), Weekdays::range(0, 5)) << text;
    }
}

TEST(Days, ACollidingNameIsReadByItsNeighbours) {
    const auto amongst = [](const QString& text, const QString& neighbour) {
        return dayReadings(text, languagesOfDays({text, neighbour}, {}));
    };
    EXPECT_EQ(amongst("So", "Mo-Fr"), std::set{Weekdays{6}});
    EXPECT_EQ(amongst("So", "pn-pt"), std::set{Weekdays{5}});
    EXPECT_EQ(amongst("D", "C"), std::set{Weekdays::range(0, 4)});
    EXPECT_EQ(amongst("D", "L-V"), std::set{Weekdays{6}});
}

TEST(Days, EveryPatternReadsBackAsItIsShown) {
    for (const QString& language : languages()) {
        useLanguage(language);
        for (int bits = 1; bits < 128; ++bits) {
            Weekdays days;
            for (int day = 0; day < daysInWeek; ++day) {
                days = (bits >> day & 1) != 0 ? days | Weekdays{day} : days;
            }
            EXPECT_EQ(parseDays(daysText(days)), days) << daysText(days);
            EXPECT_EQ(parseDays(daysKey(days)), days) << daysKey(days);
        }
    }
    useLanguage("en");
}

TEST(Labels, TellHeadersFromStops) {
    for (const QString text :
         {"Dep.", "departure_time", "Час відправлення", "Odjazd", "Heure de départ", "Abfahrt"}) {
        EXPECT_EQ(readLabel(text).role, Meaning::Departure) << text;
        EXPECT_EQ(readLabel(text).rest, "") << text;
    }
    EXPECT_EQ(readLabel("Arrival at La Paz").rest, "La Paz");
    EXPECT_EQ(readLabel("An der Alster").role, std::nullopt);
    EXPECT_EQ(readLabel("Mile End").role, std::nullopt);
    EXPECT_EQ(endsInTitle("Route 12: Ivano-Frankivsk – Lviv (weekdays)"),
              (Endpoints{"Ivano-Frankivsk", "Lviv"}));
    EXPECT_EQ(endsInTitle("Made-up sample"), std::nullopt);
    EXPECT_EQ(endsInTitle("Monday - Friday"), std::nullopt);
    EXPECT_EQ(daysInTitle("Kyiv - Poltava, Sat, Sun"), (Weekdays{5, 6}));
    EXPECT_EQ(daysInTitle("Valid from Monday 4 May"), std::nullopt);
    EXPECT_EQ(endsInFileNames("x/kyiv-poltava.csv", "poltava-kyiv.csv"), (Endpoints{"Kyiv", "Poltava"}));
}

TEST(Ukrainian, HasItsThreePlurals) {
    useLanguage("uk");
    EXPECT_EQ(Text::tr("%n warning(s)", nullptr, 21), "21 попередження");
    EXPECT_EQ(Text::tr("delete %n trip(s)", nullptr, 3), "видалити 3 рейси");
    EXPECT_EQ(Text::tr("delete %n trip(s)", nullptr, 11), "видалити 11 рейсів");
    useLanguage("en");
    EXPECT_EQ(Text::tr("delete %n trip(s)", nullptr, 1), "delete 1 trip");
}

} // namespace
} // namespace homeward

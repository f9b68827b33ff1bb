#include "formats/cell_times.h"

#include "text/time_spellings.h"
#include "text/vocabulary.h"

#include <algorithm>
#include <cmath>

namespace homeward {
namespace {

std::vector<BareNumber> numbersAmong(const std::vector<const Cell*>& cells) {
    std::vector<BareNumber> numbers;
    for (const Cell* cell : cells) {
        if (const auto number = bareNumber(cell->text)) {
            numbers.push_back(*number);
        }
    }
    return numbers;
}

bool looksLikeDayFractions(const std::vector<BareNumber>& numbers) {
    return std::ranges::all_of(numbers, [](BareNumber n) { return n.value < 4; }) &&
           std::ranges::any_of(numbers, [](BareNumber n) { return n.decimals > 2; });
}

} // namespace

TimeShape timeShape(const Cell& cell) {
    if (cell.isEmpty() || cell.spanned) {
        return TimeShape::None;
    }
    if (plainClock(cell.text)) {
        return TimeShape::Clear;
    }
    if (const auto number = bareNumber(cell.text)) {
        if (number->decimals > 0) {
            return number->digits <= 2 ? TimeShape::Decimal : TimeShape::None;
        }
        return number->digits <= 4 ? TimeShape::Integer : TimeShape::None;
    }
    const auto match = cell.text.size() > 1 && !cell.text.front().isLetter() ? matchTime(cell.text)
                                                                             : QRegularExpressionMatch();
    if (!match.hasMatch()) {
        return TimeShape::None;
    }
    const QString separator = match.captured("separator");
    if (separator == ":" || separator.contains('h', Qt::CaseInsensitive) || match.hasCaptured("half")) {
        return TimeShape::Clear;
    }
    return separator.isEmpty() ? TimeShape::Integer : TimeShape::Decimal;
}

bool isSkipped(const Cell& cell) {
    const auto isStroke = [](QChar c) { return QStringView(u"-–—−|│¦.…·:<>~=/\\↓↑→←▼▲xX×хХ ").contains(c); };
    return cell.spanned || std::ranges::all_of(cell.text, isStroke);
}

std::optional<NumberStyle> clockStyleOf(const std::vector<const Cell*>& cells) {
    const std::vector<BareNumber> numbers = numbersAmong(cells);
    if (looksLikeDayFractions(numbers)) {
        return NumberStyle::DayFractions;
    }
    // 25 is 00:25 among numbers like 630, and one in the morning among whole hours.
    const auto isHour = [](BareNumber n) { return n.decimals == 0 && n.digits <= 2 && n.value < 48; };
    if (std::ranges::all_of(numbers, isHour) &&
        std::ranges::any_of(numbers, [](BareNumber n) { return n.value > 24; }) &&
        std::ranges::any_of(numbers, [](BareNumber n) { return n.value <= 24; })) {
        return NumberStyle::Hours;
    }
    const auto isFraction = [](BareNumber n) { return n.value < 1; };
    if (std::ranges::all_of(numbers, isFraction) &&
        std::ranges::any_of(numbers, [](BareNumber n) { return n.value > 0; })) {
        const bool amongTimeCells =
            std::ranges::any_of(cells, [](const Cell* cell) { return cell->kind == Cell::Kind::Time; });
        return amongTimeCells ? std::optional(NumberStyle::DayFractions) : std::nullopt;
    }
    return NumberStyle::Clock;
}

std::optional<NumberStyle> lengthStyleOf(const std::vector<const Cell*>& cells, const QString& header) {
    const std::vector<BareNumber> numbers = numbersAmong(cells);
    const std::vector<Token> words = tokenize(header);
    const auto says = [&](Meaning unit) { return anyMeans(words, unit); };
    const auto all = [&](auto holds) { return std::ranges::all_of(numbers, holds); };

    if (numbers.empty() || (says(Meaning::InMinutes) && !says(Meaning::InHours))) {
        return NumberStyle::WholeMinutes;
    }
    if (looksLikeDayFractions(numbers) && !says(Meaning::InHours)) {
        return NumberStyle::DayFractions;
    }
    if (all([](BareNumber n) { return n.decimals == 0; })) {
        if (says(Meaning::InHours) && !says(Meaning::InMinutes)) {
            return NumberStyle::Hours;
        }
        if (all([](BareNumber n) { return n.digits == 4; }) &&
            !all([](BareNumber n) { return n.value >= 1000; })) {
            return NumberStyle::Clock;
        }
        return all([](BareNumber n) { return n.value <= 24; }) ? std::nullopt
                                                               : std::optional(NumberStyle::WholeMinutes);
    }
    // 5.5 and 5.25 may be hours or a clock; 5.35 is a clock, and 5.75 is hours.
    if (!all([](BareNumber n) { return numberAs(n, NumberStyle::Clock).has_value(); })) {
        return says(Meaning::InHours) ? std::optional(NumberStyle::Hours) : std::nullopt;
    }
    // Under "hours", only such as 5.35 and 5.40 together speak for a clock.
    const bool mayBeHours = says(Meaning::InHours) && !says(Meaning::InMinutes) &&
                            (all([](BareNumber n) { return n.decimals < 2; }) ||
                             !all([](BareNumber n) { return std::llround(n.value * 100) % 5 == 0; }));
    return mayBeHours || all([](BareNumber n) { return std::fmod(n.value, 0.25) == 0; })
               ? std::nullopt
               : std::optional(NumberStyle::Clock);
}

} // namespace homeward

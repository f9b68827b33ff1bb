#include "import/words/ticks.h"

#include "text/days.h"

#include <algorithm>

namespace homeward {

std::optional<bool> readTick(const QString& text, Weekdays days) {
    const std::vector<Token> tokens = tokenize(text);
    if (std::ranges::all_of(tokens,
                            [](const Token& token) { return QStringView(u"-.·|").contains(token.folded); })) {
        return false;
    }
    if (tokens.size() == 1 && (tokens[0].means(Meaning::Yes) || tokens[0].means(Meaning::No))) {
        return tokens[0].means(Meaning::Yes);
    }
    // Some write the day itself: Tue, 2 or T.
    for (int day = 0; day < daysInWeek; ++day) {
        if (days == Weekdays{day} && fold(text) == wordList("day-initials").front().sliced(day, 1)) {
            return true;
        }
    }
    return dayReadings(text).contains(days) ? std::optional(true) : std::nullopt;
}

bool isCross(const QString& text) {
    return text.size() == 1 && QStringView(u"xXхХ×").contains(text);
}

} // namespace homeward

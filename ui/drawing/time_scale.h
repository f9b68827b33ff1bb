#pragma once

#include "schedule/week.h"

#include <cmath>

namespace homeward::ui {

/// Maps minutes to pixels.
struct TimeScale {
    double left = 0;  ///< The pixel at which `first` stands.
    double first = 0; ///< In minutes, and not whole while scrolling.
    double pixelsPerMinute = 1;

    double x(Minutes time) const {
        return left + (static_cast<double>(time.count()) - first) * pixelsPerMinute;
    }
    double minutesAt(double pixel) const { return first + (pixel - left) / pixelsPerMinute; }
    Minutes timeAt(double pixel) const { return Minutes(std::llround(minutesAt(pixel))); }

    /// The smallest round step whose ticks are at least `pixels` apart.
    Minutes stepFor(double pixels) const {
        for (const int minutes : {5, 10, 15, 30, 60, 120, 180, 360, 720, 1440, 2880}) {
            if (minutes * pixelsPerMinute >= pixels) {
                return Minutes(minutes);
            }
        }
        return oneWeek *
               static_cast<int>(std::ceil(pixels / pixelsPerMinute / static_cast<double>(oneWeek.count())));
    }
};

/// The times that a chart covers.
struct TimeSpan {
    Minutes first{};
    Minutes last = oneDay;

    double length() const { return static_cast<double>((last - first).count()); }
};

} // namespace homeward::ui

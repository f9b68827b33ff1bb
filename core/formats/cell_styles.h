#pragma once

#include "formats/table.h"

#include <QHash>

#include <vector>

namespace homeward {

/// In Excel's files a time is a number, and only its style tells what the user sees.
class CellStyles {
public:
    void defineFormat(int id, const QString& code);
    void addFont(bool isStruckOut) { isFontStruck_.push_back(isStruckOut); }
    void addStyle(int formatId, std::size_t font);
    void countFrom1904() { from1904_ = true; }

    Cell cell(double number, std::size_t style) const;
    bool showsTimeOfDay(std::size_t style) const {
        return style < styles_.size() && styles_[style].shows == Shows::TimeOfDay;
    }
    bool isStruckOut(std::size_t style) const { return style < styles_.size() && styles_[style].isStruckOut; }

private:
    enum class Shows {
        Number,
        FourDigits,    ///< "0000": 15 is 0015.
        DigitsAsClock, ///< "00\:00": 15 is 00:15.
        TimeOfDay,     ///< "h:mm", which does not show whole days.
        WholeTime,     ///< A date, or elapsed time.
    };

    struct Style {
        Shows shows;
        bool isStruckOut;
    };

    QHash<int, Shows> customFormats_;
    std::vector<bool> isFontStruck_;
    std::vector<Style> styles_;
    bool from1904_ = false;
};

} // namespace homeward

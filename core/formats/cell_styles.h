#pragma once

#include "formats/table.h"

#include <QHash>

#include <vector>

namespace homeward {

/// In Excel's files a time is a number, and only its style tells.
class CellStyles {
public:
    void defineFormat(int id, QString code);
    void addStyle(int formatId);
    void countFrom1904() { from1904_ = true; }

    Cell cell(double number, std::size_t style) const;

private:
    QHash<int, bool> customIsTime_;
    std::vector<bool> isTime_;
    bool from1904_ = false;
};

} // namespace homeward

#pragma once

#include "schedule/week.h"

#include <QByteArray>
#include <QDateTime>
#include <QStringList>

#include <variant>
#include <vector>

namespace homeward {

/// Text is never a formula. Minutes make an elapsed-time cell, a QDateTime shows its own clock, and a double
/// has two decimals.
using XlsxCell = std::variant<QString, int, Minutes, QDate, QDateTime, double>;

struct XlsxSheet {
    QString name;
    std::vector<XlsxCell> header;
    std::vector<std::vector<XlsxCell>> rows;
    int frozenColumns = 0;
    bool isLandscape = false;
};

/// The header of each sheet is frozen, and repeats on A4 pages that the columns are fitted to.
QByteArray xlsxBytes(const std::vector<XlsxSheet>& sheets);

} // namespace homeward

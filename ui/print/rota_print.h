#pragma once

#include "report/rota/rota_report.h"

class QPagedPaintDevice;

namespace homeward::ui {

/// A page holds 30 rows.
void printRotas(QPagedPaintDevice& device, const std::vector<RotaReport>& reports);
QByteArray rotasPdf(const std::vector<RotaReport>& reports);

} // namespace homeward::ui

#pragma once

#include "report/rota/rota_report.h"

#include <QJsonArray>

namespace homeward {

/// The project's rotas, with the crews that are on their rows in the week of a date.
QJsonArray rotaListJson(const Project& project, Date date);

/// A header, and a line for each row. They import again.
QList<QStringList> rotaRows(const RotaReport& report);
/// A sheet for each.
QByteArray rotasXlsx(const std::vector<RotaReport>& reports);

} // namespace homeward

#pragma once

#include "assignment/cost_matrix.h"

#include <QByteArray>
#include <QString>

namespace homeward {

/// Whole numbers in rows, split by commas, semicolons, tabs or spaces. `inf` or `∞` forbids a cell, and a row
/// that starts with `# ` is a comment. Throws Refusal with every bad cell.
assignment::CostMatrix readMatrix(const QByteArray& bytes, const QString& file);

} // namespace homeward

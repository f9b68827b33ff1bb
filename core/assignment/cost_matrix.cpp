#include "assignment/cost_matrix.h"

#include <stdexcept>

namespace homeward::assignment {

CostMatrix::CostMatrix(int rows, int columns, Cost fill)
    : rows_(rows), columns_(columns), cells_(start(rows), fill) {}

CostMatrix::CostMatrix(std::initializer_list<std::initializer_list<Cost>> rows)
    : rows_(static_cast<int>(rows.size())),
      columns_(rows_ == 0 ? 0 : static_cast<int>(rows.begin()->size())) {
    for (const auto& cells : rows) {
        if (std::ssize(cells) != columns_) {
            throw std::invalid_argument("the rows of a cost matrix must have one length");
        }
        cells_.insert(cells_.end(), cells);
    }
}

CostMatrix CostMatrix::transposed() const {
    CostMatrix result(columns_, rows_);
    for (int i = 0; i < rows_; ++i) {
        for (int j = 0; j < columns_; ++j) {
            result(j, i) = (*this)(i, j);
        }
    }
    return result;
}

} // namespace homeward::assignment

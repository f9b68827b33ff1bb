#include "assignment/cost_matrix.h"

#include <new>
#include <stdexcept>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace homeward::assignment {
namespace {

constexpr std::size_t cacheLine = 64;
constexpr std::size_t largePage = std::size_t{2} << 20;

std::align_val_t alignmentFor(std::size_t bytes) {
    return std::align_val_t{bytes < largePage ? cacheLine : largePage};
}

} // namespace

void* detail::allocateCells(std::size_t bytes) {
    void* cells = ::operator new(bytes, alignmentFor(bytes));
#ifdef MADV_HUGEPAGE
    // Faulting in small pages takes longer than the search. It is only advice, so a refusal does no harm.
    if (bytes >= largePage) {
        madvise(cells, bytes, MADV_HUGEPAGE);
    }
#endif
    return cells;
}

void detail::freeCells(void* cells, std::size_t bytes) noexcept {
    ::operator delete(cells, alignmentFor(bytes));
}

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

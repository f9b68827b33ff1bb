#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace homeward::assignment {

/// Sets of columns are rows of words, with column 0 in the lowest bit of the first.
using Word = std::uint64_t;
inline constexpr int wordBits = 64;

constexpr int wordsFor(int bits) {
    return (bits + wordBits - 1) / wordBits;
}

constexpr Word bitOf(int index) {
    return Word{1} << (index % wordBits);
}

inline std::vector<Word> allBits(int count) {
    std::vector<Word> words(wordsFor(count), ~Word{0});
    if (count % wordBits != 0) {
        words.back() = bitOf(count) - 1;
    }
    return words;
}

/// Calls `visit` with the index of each bit of `bits`, which is word number `word` of its row.
template <typename Visit>
void forEachBit(int word, Word bits, Visit visit) {
    for (; bits != 0; bits &= bits - 1) {
        visit(word * wordBits + std::countr_zero(bits));
    }
}

} // namespace homeward::assignment

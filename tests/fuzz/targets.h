#pragma once

#include <QByteArrayList>

#include <vector>

namespace homeward::test {

/// A parser under test. Whatever the bytes, it must return or throw a Refusal.
struct FuzzTarget {
    const char* name;
    void (*read)(const QByteArray& bytes);
    QByteArrayList seeds; ///< Good inputs to start from.

    /// More of them, which take so long to make that no other target should wait.
    QByteArrayList (*madeSeeds)() = [] { return QByteArrayList(); };
};

std::vector<FuzzTarget> fuzzTargets();

} // namespace homeward::test

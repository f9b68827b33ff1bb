// libFuzzer's entry. scripts/fuzz names the target and its corpus folder in the environment.

#include "formats/files.h"
#include "fuzz/targets.h"
#include "text/problem.h"

#include <QCoreApplication>

#include <cstdio>

namespace {

void (*readInput)(const QByteArray&) = nullptr;

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
    // It must outlast the fuzzer's own clean-up.
    new QCoreApplication(*argc, *argv);
    const QByteArray wanted = qgetenv("FUZZ_TARGET");
    for (const homeward::test::FuzzTarget& target : homeward::test::fuzzTargets()) {
        if (wanted.isEmpty()) {
            std::puts(target.name);
        } else if (wanted == target.name) {
            readInput = target.read;
            for (int number = 0; const QByteArray& seed : target.seeds + target.madeSeeds()) {
                homeward::writeFile(qEnvironmentVariable("FUZZ_CORPUS") + "/seed" + QString::number(++number),
                                    seed);
            }
        }
    }
    if (readInput == nullptr) {
        std::exit(wanted.isEmpty() ? 0 : 2);
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    try {
        readInput(QByteArray(data, static_cast<qsizetype>(size)));
    } catch (const homeward::Refusal&) {
        // A right answer to bad input.
    }
    return 0;
}
// NOLINTEND(readability-identifier-naming)

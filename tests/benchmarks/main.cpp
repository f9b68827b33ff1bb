#include "measure.h"
#include "ui/window/preferences.h"

#include <QApplication>
#include <QFile>
#include <QSettings>
#include <QTemporaryDir>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace homeward::test {
namespace {

double megabytes(const QByteArray& key) {
    QFile status("/proc/self/status");
    const QByteArray text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return text.mid(text.indexOf(key) + key.size()).simplified().split(' ').front().toDouble() / 1024;
}

} // namespace

void require(bool holds, const char* what) {
    if (!holds) {
        qFatal("wrong result: %s", what);
    }
}

void countPeakMemory(benchmark::State& state, const std::function<void()>& work) {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
    if (QFile reset("/proc/self/clear_refs"); reset.open(QIODevice::WriteOnly | QIODevice::ExistingOnly)) {
        reset.write("5");
    }
    const double before = megabytes("VmRSS:");
    work();
    state.counters["peak_MB"] = megabytes("VmHWM:") - before;
}

double heapMegabytes() {
#ifdef __GLIBC__
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / 1e6;
#else
    return 0;
#endif
}

double secondsOf(const std::function<void()>& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace homeward::test

int main(int argc, char* argv[]) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("HomewardBenchmarks");
    homeward::ui::applyPreferences();
    benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}

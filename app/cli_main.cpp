#include "cli/run.h"
#include "console.h"

#include <QApplication>
#include <QFile>

#include <algorithm>
#include <memory>
#include <span>

int main(int argc, char* argv[]) {
    // Only a PDF needs fonts and painting, which are slow to start. It needs no display.
    const bool paints = std::ranges::any_of(std::span(argv, argc), [](const char* argument) {
        return QByteArray(argument).toLower().endsWith(".pdf");
    });
    homeward::paintWithoutDisplay();
    homeward::prepareConsole();
    const std::unique_ptr<QCoreApplication> application =
        paints ? std::make_unique<QApplication>(argc, argv) : std::make_unique<QCoreApplication>(argc, argv);
    QFile out;
    QFile errors;
    out.open(stdout, QIODevice::WriteOnly);
    errors.open(stderr, QIODevice::WriteOnly);
    return homeward::cli::run(QCoreApplication::arguments().mid(1), out, errors);
}

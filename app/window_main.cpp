#include "console.h"
#include "ui/window/main_window.h"
#include "ui/window/preferences.h"
#include "ui/window/snapshot.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QTimer>

#include <iostream>

int main(int argc, char* argv[]) {
    using namespace homeward;

    // Neither of these needs a display, and there may be none.
    for (const std::string_view argument : std::span(argv, argc)) {
        if (argument.starts_with("--chart") || argument == "--version" || argument == "--help" ||
            argument == "-h") {
            paintWithoutDisplay();
            prepareConsole();
        }
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Homeward");
    QApplication::setApplicationName("homeward");
    QApplication::setApplicationVersion(HOMEWARD_VERSION);
    QApplication::setDesktopFileName("homeward");

    QCommandLineParser parser;
    parser.setApplicationDescription("Plans a bus company's buses, duties, rotas and rosters.");
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption({"chart", "Saves the chart of the plan as PNG or SVG, and opens no window.", "picture"});
    parser.addPositionalArgument(
        "FILE", "A project, a GTFS feed, or timetables: out and back, or one with both.", "[FILE...]");
    // On Windows, Qt would show these in a message box, and wait.
    if (parser.parse(QApplication::arguments()) && (parser.isSet("version") || parser.isSet("help"))) {
        std::cout << (parser.isSet("help") ? parser.helpText().toStdString()
                                           : "homeward " HOMEWARD_VERSION "\n");
        return 0;
    }
    parser.process(application);
    ui::applyPreferences();

    if (parser.isSet("chart")) {
        try {
            return ui::saveChartOf(parser.positionalArguments(), parser.value("chart")) ? 0 : 1;
        } catch (const Refusal& refusal) {
            std::cerr << refusal.what() << '\n';
            return 2;
        }
    }
    ui::MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&] { window.start(parser.positionalArguments()); });
    return QApplication::exec();
}

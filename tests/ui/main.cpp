#include "ui/window/preferences.h"

#include <QApplication>
#include <QSettings>
#include <QTemporaryDir>
#include <gtest/gtest.h>

int main(int argc, char* argv[]) {
    testing::InitGoogleTest(&argc, argv);
    // Settings and recovery files of its own, which a child process shares.
    const QTemporaryDir home;
    if (!qEnvironmentVariableIsSet("HOMEWARD_TEST_CHILD")) {
        qputenv("XDG_DATA_HOME", home.path().toUtf8());
    }
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home.path());
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("HomewardTests");
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext&, const QString& message) {
        // The offscreen platform says what it cannot do. Any other warning is a fault.
        if (type != QtDebugMsg && !message.startsWith("This plugin does not support")) {
            ADD_FAILURE() << message.toStdString();
        }
    });
    homeward::ui::applyPreferences();
    return RUN_ALL_TESTS();
}

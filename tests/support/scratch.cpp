#include "support/scratch.h"

#include "formats/files.h"

#include <zip.h>

#include <stdexcept>

namespace homeward::test {

QString Scratch::write(const QString& name, const QByteArray& bytes) const {
    QFileInfo(path(name)).dir().mkpath(".");
    writeFile(path(name), bytes);
    return path(name);
}

QString Scratch::zip(const QString& name, const Entries& entries) const {
    zip_t* archive = zip_open(path(name).toUtf8().constData(), ZIP_CREATE | ZIP_TRUNCATE, nullptr);
    for (auto entry = entries.begin(); entry != entries.end(); ++entry) {
        const zip_int64_t index =
            zip_file_add(archive, entry.key().toUtf8().constData(),
                         zip_source_buffer(archive, entry->constData(), entry->size(), 0), 0);
        zip_set_file_compression(archive, index, ZIP_CM_DEFLATE, 6);
    }
    if (zip_close(archive) != 0) {
        throw std::runtime_error("cannot write a zip");
    }
    return path(name);
}

QString samplePath(const QString& name) {
    return SOURCE_FOLDER "/samples/" + name;
}

QString fixturePath(const QString& name) {
    return SOURCE_FOLDER "/tests/fixtures/" + name;
}

std::string refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Refusal& refusal) {
        return refusal.what();
    }
    return "not refused";
}

Entries smallFeed() {
    return {
        {"agency.txt", "agency_name,agency_timezone\nMade-up Buses,Europe/Kyiv\n"},
        {"routes.txt", "route_id,route_short_name,route_long_name\nr,7,Alder - Brook\n"},
        {"stops.txt",
         "stop_id,stop_name,stop_lat,stop_lon,parent_station,stop_timezone\n"
         "a,Alder,50,30,,\na1,Alder bay 1,50,30,a,\nm,Midway,50,31,,\nb,Brook,50,32,,\nz,Zenith,51,33,,\n"},
        {"calendar.txt",
         "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
         "work,1,1,1,1,1,0,0,20270104,20270328\n"},
        {"trips.txt", "route_id,service_id,trip_id\nr,work,out\nr,work,back\n"},
        {"stop_times.txt",
         "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n"
         "out,06:00:00,06:00:30,a1,1\nout,07:00:00,07:00:00,m,2\nout,08:00:10,08:00:10,b,3\n"
         "back,11:00:00,11:00:00,a1,9\nback,9:00:00,9:00:00,b,1\n"},
    };
}

} // namespace homeward::test

<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="uk">
<context>
    <name>Text</name>
    <message>
        <source>Now: %1</source>
        <translation>Зараз: %1</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>Плану немає</translation>
    </message>
    <message>
        <source>No move of one trip by up to %1 would help.</source>
        <translation>Жоден зсув одного рейсу в межах %1 не допоможе.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Напрямок</translation>
    </message>
    <message>
        <source>Trip</source>
        <translation>Рейс</translation>
    </message>
    <message>
        <source>Departs</source>
        <translation>Відпр.</translation>
    </message>
    <message>
        <source>Moved to</source>
        <translation>Перенести на</translation>
    </message>
    <message>
        <source>Longest time away</source>
        <translation>Найдовша відсутність</translation>
    </message>
    <message>
        <source>Total time away</source>
        <translation>Сумарна відсутність</translation>
    </message>
    <message>
        <source>hours and minutes such as 0:30, up to 24:00</source>
        <translation>години й хвилини, як-от 0:30, до 24:00</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Стовпець</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Значення</translation>
    </message>
    <message>
        <source>Why not under %1?</source>
        <translation>Чому не менше за %1?</translation>
    </message>
    <message>
        <source>Why is there no matching?</source>
        <translation>Чому паросполучення немає?</translation>
    </message>
    <message>
        <source>Largest cell</source>
        <translation>Найбільша клітинка</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Сума</translation>
    </message>
    <message>
        <source>%1 cannot be %2. Give %3.</source>
        <translation>%1 не може бути %2. Вкажіть %3.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Попередження: %1</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… і ще %n.</numerusform>
            <numerusform>… і ще %n.</numerusform>
            <numerusform>… і ще %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>a name that ends in one of %1</source>
        <translation>назву з одним із закінчень %1</translation>
    </message>
    <message>
        <source>a file that is not the input</source>
        <translation>файл, що не є вхідним</translation>
    </message>
    <message>
        <source>This can be settled with %1.</source>
        <translation>Це можна уточнити через %1.</translation>
    </message>
    <message>
        <source>a zone such as Europe/Kyiv</source>
        <translation>пояс, як-от Europe/Kyiv</translation>
    </message>
    <message>
        <source>a date such as 2027-02-01</source>
        <translation>дату, як-от 2027-02-01</translation>
    </message>
    <message>
        <source>hours and minutes such as 9:30, up to 999:59</source>
        <translation>години й хвилини, як-от 9:30, до 999:59</translation>
    </message>
    <message>
        <source>--gtfs takes --from and --to, and no other file. homeward-cli stops lists a feed&apos;s stops.</source>
        <translation>--gtfs потребує --from і --to та не приймає інших файлів. Зупинки фіду показує homeward-cli stops.</translation>
    </message>
    <message>
        <source>Give two timetables, one file with both directions, a project, or --gtfs.</source>
        <translation>Вкажіть два розклади, один файл з обома напрямками, проєкт або --gtfs.</translation>
    </message>
    <message>
        <source>The output cannot be written: %1.</source>
        <translation>Не вдалося записати результат: %1.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Для цього бракує пам’яті.</translation>
    </message>
    <message>
        <source>--from and --to go together.</source>
        <translation>--from і --to вказують разом.</translation>
    </message>
    <message>
        <source>days such as Mon-Fri</source>
        <translation>дні, як-от пн-пт</translation>
    </message>
    <message>
        <source>cells such as A1:C9</source>
        <translation>клітинки, як-от A1:C9</translation>
    </message>
    <message>
        <source>a code and its days, such as D=Mon-Fri</source>
        <translation>код і його дні, як-от D=пн-пт</translation>
    </message>
    <message>
        <source>proven shortest possible</source>
        <translation>доведено, що менше не можна</translation>
    </message>
    <message>
        <source>Round trips by depot</source>
        <translation>Обороти за депо</translation>
    </message>
    <message>
        <source>Rules: %1</source>
        <translation>Правила: %1</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Маршрут</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Назва</translation>
    </message>
    <message>
        <source>Trips</source>
        <translation>Рейси</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Зупинка</translation>
    </message>
    <message>
        <source>Ids</source>
        <translation>Ідентифікатори</translation>
    </message>
    <message>
        <source>The feed runs from %1 to %2.</source>
        <translation>Фід чинний з %1 до %2.</translation>
    </message>
    <message>
        <source>A quotation mark opens here and never closes. Close it or remove it.</source>
        <translation>Тут відкрито лапки, які ніде не закрито. Закрийте або приберіть їх.</translation>
    </message>
    <message>
        <source>This row is over the limit of 1 MB. Is a quotation mark left open?</source>
        <translation>Цей рядок перевищує межу в 1 МБ. Можливо, не закрито лапки?</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Оборот</translation>
    </message>
    <message>
        <source>Depot</source>
        <translation>Депо</translation>
    </message>
    <message>
        <source>Trip out</source>
        <translation>Туди</translation>
    </message>
    <message>
        <source>Arrives</source>
        <translation>Приб.</translation>
    </message>
    <message>
        <source>Layover</source>
        <translation>Відстій</translation>
    </message>
    <message>
        <source>Trip back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>Відсутність</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примітки</translation>
    </message>
    <message>
        <source>β⁰: the better depot</source>
        <translation>β⁰: краще депо</translation>
    </message>
    <message>
        <source>%1: crews from %2</source>
        <translation>%1: екіпажі з депо %2</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Звідки</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Куди</translation>
    </message>
    <message>
        <source>Departure</source>
        <translation>Відправлення</translation>
    </message>
    <message>
        <source>Arrival</source>
        <translation>Прибуття</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Дні</translation>
    </message>
    <message>
        <source>Timetables</source>
        <translation>Розклади</translation>
    </message>
    <message>
        <source>There is no such file. Check its name and folder.</source>
        <translation>Такого файлу немає. Перевірте назву й теку.</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>Це тека. Виберіть файл у ній.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Не вдалося прочитати файл: %1.</translation>
    </message>
    <message>
        <source>The file is over the limit of %1 MB.</source>
        <translation>Файл перевищує межу в %1 МБ.</translation>
    </message>
    <message>
        <source>The file cannot be written, because its folder does not exist.</source>
        <translation>Не вдалося записати файл, бо його теки не існує.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Nothing on the disk was changed.</source>
        <translation>Не вдалося записати файл: %1. На диску нічого не змінено.</translation>
    </message>
    <message>
        <source>The feed has no service dates, in calendar.txt or calendar_dates.txt.</source>
        <translation>У фіді немає дат руху ні в calendar.txt, ні в calendar_dates.txt.</translation>
    </message>
    <message>
        <source>This is not a GTFS feed: it has no %1.</source>
        <translation>Це не фід GTFS: у ньому немає %1.</translation>
    </message>
    <message>
        <source>The column %1 is missing.</source>
        <translation>Бракує стовпця %1.</translation>
    </message>
    <message>
        <source>The file is over the limit of %L1 rows.</source>
        <translation>Файл перевищує межу в %L1 рядків.</translation>
    </message>
    <message>
        <source>%1 is not a valid %2. Ask the feed&apos;s publisher to correct it.</source>
        <translation>%1 не є припустимим значенням %2. Попросіть видавця фіду виправити його.</translation>
    </message>
    <message>
        <source>A headway_secs of %1 passes the limit of %L2 departures each way.</source>
        <translation>З headway_secs %1 буде перевищено межу в %L2 відправлень у кожен бік.</translation>
    </message>
    <message>
        <source>The week of %1 is outside the feed, which runs from %2 to %3.</source>
        <translation>Тиждень від %1 лежить поза фідом, який чинний з %2 до %3.</translation>
    </message>
    <message>
        <source>The week of %1 is only partly in the feed, which runs from %2 to %3.</source>
        <translation>Тиждень від %1 лише частково входить у фід, який чинний з %2 до %3.</translation>
    </message>
    <message>
        <source>Left out: trip %1, which arrives no later than it departs.</source>
        <translation>Пропущено рейс %1, який прибуває не пізніше, ніж відправляється.</translation>
    </message>
    <message>
        <source>The timetable is over the limit of %L1 departures each way.</source>
        <translation>Розклад перевищує межу в %L1 відправлень у кожен бік.</translation>
    </message>
    <message>
        <source>More than one place is called %1. Give its ids, one of: %2.</source>
        <translation>Назву %1 має кілька місць. Вкажіть ідентифікатори одного з них: %2.</translation>
    </message>
    <message>
        <source>Similar: %1.</source>
        <translation>Схожі: %1.</translation>
    </message>
    <message>
        <source>The feed has no stop %1.</source>
        <translation>У фіді немає зупинки %1.</translation>
    </message>
    <message>
        <source>Trip %1 has no time at its first or last stop. Ask the feed&apos;s publisher to correct it.</source>
        <translation>Рейс %1 не має часу на першій або останній зупинці. Попросіть видавця фіду виправити це.</translation>
    </message>
    <message>
        <source>The stop %1 cannot be at both ends of the line.</source>
        <translation>Зупинка %1 не може бути на обох кінцях маршруту.</translation>
    </message>
    <message>
        <source>The file is damaged or cut short. Save or download it again.</source>
        <translation>Файл пошкоджений або обірваний. Збережіть чи завантажте його ще раз.</translation>
    </message>
    <message>
        <source>The file is encrypted. Save a copy without a password.</source>
        <translation>Файл зашифрований. Збережіть копію без пароля.</translation>
    </message>
    <message>
        <source>This is not a table that Homeward knows. Save it as XLSX, ODS or CSV.</source>
        <translation>Homeward не знає такого формату таблиць. Збережіть її як XLSX, ODS або CSV.</translation>
    </message>
    <message>
        <source>The project is damaged: %1 is missing.</source>
        <translation>Проєкт пошкоджений: бракує %1.</translation>
    </message>
    <message>
        <source>The project is damaged: %1 cannot be %2.</source>
        <translation>Проєкт пошкоджений: %1 не може бути %2.</translation>
    </message>
    <message>
        <source>%1, row %2, trip %3: %4</source>
        <translation>%1, рядок %2, рейс %3: %4</translation>
    </message>
    <message>
        <source>%1 has no trips yet.</source>
        <translation>Напрямок %1 ще не має рейсів.</translation>
    </message>
    <message>
        <source>The file is nested deeper than the limit of %1 levels.</source>
        <translation>Вкладеність у файлі перевищує межу; найбільше рівнів: %1.</translation>
    </message>
    <message>
        <source>The project is damaged or cut short: %1.</source>
        <translation>Проєкт пошкоджений або обірваний: %1.</translation>
    </message>
    <message>
        <source>This is not a Homeward project.</source>
        <translation>Це не проєкт Homeward.</translation>
    </message>
    <message>
        <source>The project is in format %1, from a newer Homeward. This one reads up to format %2. Update Homeward to open it.</source>
        <translation>Проєкт має формат %1 з новішої версії Homeward. Ця версія читає формати до %2. Оновіть Homeward, щоб відкрити його.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) from %1 to %2, which are not the two terminals.</source>
        <translation>
            <numerusform>Пропущено %n рейс від %1 до %2: це не два кінцеві пункти.</numerusform>
            <numerusform>Пропущено %n рейси від %1 до %2: це не два кінцеві пункти.</numerusform>
            <numerusform>Пропущено %n рейсів від %1 до %2: це не два кінцеві пункти.</numerusform>
        </translation>
    </message>
    <message>
        <source>No header says which of these times are the departure and the arrival.</source>
        <translation>Жоден заголовок не каже, який із цих часів є відправленням, а який прибуттям.</translation>
    </message>
    <message>
        <source>The timetable has departures only. How long does a trip take?</source>
        <translation>У розкладі є лише відправлення. Скільки триває рейс?</translation>
    </message>
    <message>
        <source>Numbers like %1 may be hours and minutes, or fractions of a day.</source>
        <translation>Числа на кшталт %1 можуть бути годинами й хвилинами або частками доби.</translation>
    </message>
    <message>
        <source>A duration like %1 may be hours, minutes, or hours and minutes.</source>
        <translation>Тривалість на кшталт %1 може бути в годинах, у хвилинах або в годинах і хвилинах.</translation>
    </message>
    <message>
        <source>Left out: a trip that does not call at both terminals.</source>
        <translation>Пропущено рейс, який не зупиняється в обох кінцевих пунктах.</translation>
    </message>
    <message>
        <source>Left out: trip %1, which does not call at both terminals.</source>
        <translation>Пропущено рейс %1, який не зупиняється в обох кінцевих пунктах.</translation>
    </message>
    <message>
        <source>%1 is not the duration of a trip. Write it like 5:35.</source>
        <translation>%1 не є тривалістю рейсу. Запишіть її так: 5:35.</translation>
    </message>
    <message>
        <source>%1 means different days in different languages: %2.</source>
        <translation>%1 у різних мовах означає різні дні: %2.</translation>
    </message>
    <message>
        <source>No day is ticked for this trip. Tick one, or remove the trip.</source>
        <translation>Для цього рейсу не позначено жодного дня. Позначте день або вилучіть рейс.</translation>
    </message>
    <message>
        <source>Trip %1 has the footnote %2, which was not applied.</source>
        <translation>Рейс %1 має виноску %2, яку не враховано.</translation>
    </message>
    <message>
        <source>The file cannot be read as %1. Homeward knows %2.</source>
        <translation>Файл не читається як %1. Homeward знає %2.</translation>
    </message>
    <message>
        <source>The file was read as %1, which is a guess. Check the accented letters.</source>
        <translation>Файл прочитано як %1, але це припущення. Перевірте літери в назвах.</translation>
    </message>
    <message>
        <source>The file declares XML entities or a document type. The limit is none: spreadsheets have no use for them.</source>
        <translation>Файл оголошує сутності XML або тип документа. Їх не дозволено зовсім: таблицям вони не потрібні.</translation>
    </message>
    <message>
        <source>The file is over the limit of %L1 separate tables.</source>
        <translation>Файл перевищує межу в %L1 окремих таблиць.</translation>
    </message>
    <message>
        <source>Nothing here shows whether each row is a trip or each column.</source>
        <translation>Тут не видно, чи рейсом є кожен рядок, чи кожен стовпець.</translation>
    </message>
    <message>
        <source>No trip calls at both %1 and %2. The stops are: %3.</source>
        <translation>Жоден рейс не зупиняється і в %1, і в %2. Є такі зупинки: %3.</translation>
    </message>
    <message>
        <source>There is more than one line here: %1. Which is meant?</source>
        <translation>Тут кілька маршрутів: %1. Який потрібен?</translation>
    </message>
    <message>
        <source>%1 is taken for %2.</source>
        <translation>%1 сприйнято як %2.</translation>
    </message>
    <message>
        <source>This table is read as more trips in the direction of the one above.</source>
        <translation>Цю таблицю прочитано як продовження попередньої в тому самому напрямку.</translation>
    </message>
    <message>
        <source>Both timetables are headed %1. The second should be the way back.</source>
        <translation>Обидва розклади мають заголовок %1. Другий має бути зворотним.</translation>
    </message>
    <message>
        <source>The way back is headed %1, and the way out %2. Are these the same terminals?</source>
        <translation>Зворотний розклад має заголовок %1, а прямий %2. Це ті самі кінцеві пункти?</translation>
    </message>
    <message>
        <source>The note %1 was not applied. Check the days of the trips that it concerns.</source>
        <translation>Примітку %1 не враховано. Перевірте дні рейсів, яких вона стосується.</translation>
    </message>
    <message>
        <source>There is no sheet %1. The sheets are: %2.</source>
        <translation>Аркуша %1 немає. Є такі аркуші: %2.</translation>
    </message>
    <message>
        <source>The file is empty. A timetable needs a row for each trip, like 101,06:30,12:05.</source>
        <translation>Файл порожній. У розкладі має бути рядок на кожен рейс, як-от 101,06:30,12:05.</translation>
    </message>
    <message>
        <source>No trips were found. A timetable needs a row for each trip, like 101,06:30,12:05.</source>
        <translation>Рейсів не знайдено. У розкладі має бути рядок на кожен рейс, як-от 101,06:30,12:05.</translation>
    </message>
    <message>
        <source>The matrix is over the limit of %L1 rows and columns.</source>
        <translation>Матриця перевищує межу в %L1 рядків і стовпців.</translation>
    </message>
    <message numerus="yes">
        <source>This row has %n cell(s), and the first has %1. Write inf for a forbidden cell.</source>
        <translation>
            <numerusform>У цьому рядку %n клітинка, а в першому %1. Для забороненої клітинки пишіть inf.</numerusform>
            <numerusform>У цьому рядку %n клітинки, а в першому %1. Для забороненої клітинки пишіть inf.</numerusform>
            <numerusform>У цьому рядку %n клітинок, а в першому %1. Для забороненої клітинки пишіть inf.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 in column %2 is not a whole number within ±%3. Write one, or inf for a forbidden cell.</source>
        <translation>%1 у стовпці %2 не є цілим числом у межах ±%3. Запишіть таке число або inf для забороненої клітинки.</translation>
    </message>
    <message>
        <source>The file is empty. A matrix needs rows of whole numbers, like 7,8,inf.</source>
        <translation>Файл порожній. Матриця складається з рядків цілих чисел, як-от 7,8,inf.</translation>
    </message>
    <message>
        <source>The sheet is over the limit of %L1 cells. Copy the timetable to a smaller file.</source>
        <translation>Аркуш перевищує межу в %L1 клітинок. Скопіюйте розклад у менший файл.</translation>
    </message>
    <message>
        <source>A cell is over the limit of %L1 characters.</source>
        <translation>Клітинка перевищує межу в %L1 символів.</translation>
    </message>
    <message>
        <source>The file is over the limit of %1 sheets.</source>
        <translation>Файл перевищує межу в %1 аркушів.</translation>
    </message>
    <message>
        <source>The file has trips in one direction only. Give the timetable of the way back too.</source>
        <translation>У файлі є рейси лише в одному напрямку. Додайте й зворотний розклад.</translation>
    </message>
    <message>
        <source>No trip in this file runs between the two terminals.</source>
        <translation>Жоден рейс у цьому файлі не сполучає два кінцеві пункти.</translation>
    </message>
    <message>
        <source>%1 out and %2 back, %3</source>
        <translation>%1 туди й %2 назад, %3</translation>
    </message>
    <message>
        <source>rides out as a passenger</source>
        <translation>туди їде пасажиром</translation>
    </message>
    <message>
        <source>rides back as a passenger</source>
        <translation>назад їде пасажиром</translation>
    </message>
    <message>
        <source>%1 is driven by a crew from %2</source>
        <translation>рейс %1 веде екіпаж із депо %2</translation>
    </message>
    <message>
        <source>%1 never goes with %2</source>
        <translation>%1 ніколи не в парі з %2</translation>
    </message>
    <message>
        <source>no crew is left over to ride that way</source>
        <translation>немає зайвого екіпажу, щоб їхати пасажиром у цей бік</translation>
    </message>
    <message>
        <source>a trip does not run on that day</source>
        <translation>один із рейсів не курсує того дня</translation>
    </message>
    <message>
        <source>The pin “%1” is set aside: %2.</source>
        <translation>Закріплення «%1» відкладено: %2.</translation>
    </message>
    <message>
        <source>Depot %1</source>
        <translation>Депо %1</translation>
    </message>
    <message>
        <source>%1 depot</source>
        <translation>Депо %1</translation>
    </message>
    <message>
        <source>Trip %1 makes a shift of %2, over the %3 allowed. It needs a second driver or a relief.</source>
        <translation>Рейс %1 дає зміну в %2, а дозволено %3. Потрібен другий водій або підміна.</translation>
    </message>
    <message>
        <source>Trip %1 takes %2, far longer than the %3 of the trips around it. Check its times.</source>
        <translation>Рейс %1 триває %2, набагато довше за сусідні (%3). Перевірте його час.</translation>
    </message>
    <message>
        <source>Trip %1 takes %2, far shorter than the %3 of the trips around it. Check its times.</source>
        <translation>Рейс %1 триває %2, набагато менше за сусідні (%3). Перевірте його час.</translation>
    </message>
    <message>
        <source>Trip %1 has the same times as trip %2. Is it entered twice?</source>
        <translation>Рейс %1 має той самий час, що й рейс %2. Можливо, його внесено двічі?</translation>
    </message>
    <message>
        <source>Run trip %1 earlier by %2</source>
        <translation>Рейс %1 раніше на %2</translation>
    </message>
    <message>
        <source>Run trip %1 later by %2</source>
        <translation>Рейс %1 пізніше на %2</translation>
    </message>
    <message>
        <source>longest %1, total %2</source>
        <translation>макс. %1, разом %2</translation>
    </message>
    <message>
        <source>sleeps over</source>
        <translation>з ночівлею</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>закріплено</translation>
    </message>
    <message>
        <source>Rides trip %1 as a passenger, %2 to %3: %4</source>
        <translation>Їде пасажиром рейсом %1, від %2 до %3: %4</translation>
    </message>
    <message>
        <source>Drives trip %1, %2 to %3: %4</source>
        <translation>Веде рейс %1, від %2 до %3: %4</translation>
    </message>
    <message>
        <source>Rest at %1: %2</source>
        <translation>Відпочинок у пункті %1: %2</translation>
    </message>
    <message>
        <source>Layover at %1: %2</source>
        <translation>Відстій у пункті %1: %2</translation>
    </message>
    <message>
        <source>Sign-on and sign-off: %1</source>
        <translation>Підготовчий і заключний час: %1</translation>
    </message>
    <message>
        <source>Time away: %1</source>
        <translation>Відсутність: %1</translation>
    </message>
    <message>
        <source>Forbidden: %1.</source>
        <translation>Заборонено: %1.</translation>
    </message>
    <message>
        <source>the layover of %1 is over the longest layover allowed, %2</source>
        <translation>відстій %1 довший за дозволений (%2)</translation>
    </message>
    <message>
        <source>%1 is over the longest time away allowed, %2</source>
        <translation>відсутність %1 довша за дозволену (%2)</translation>
    </message>
    <message>
        <source>the rules take all crews from %1</source>
        <translation>за правилами всі екіпажі мають бути з депо %1</translation>
    </message>
    <message>
        <source>the pair is banned</source>
        <translation>цю пару заборонено</translation>
    </message>
    <message>
        <source>one of the trips is fixed to the other depot</source>
        <translation>один із рейсів закріплено за іншим депо</translation>
    </message>
    <message>
        <source>one of the trips is pinned in another round trip</source>
        <translation>один із рейсів закріплено в іншому обороті</translation>
    </message>
    <message numerus="yes">
        <source>a week, %n round trip(s)</source>
        <translation>
            <numerusform>за тиждень, %n оборот</numerusform>
            <numerusform>за тиждень, %n обороти</numerusform>
            <numerusform>за тиждень, %n оборотів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>a day, %n round trip(s)</source>
        <translation>
            <numerusform>за добу, %n оборот</numerusform>
            <numerusform>за добу, %n обороти</numerusform>
            <numerusform>за добу, %n оборотів</numerusform>
        </translation>
    </message>
    <message>
        <source>Why is there no plan?</source>
        <translation>Чому плану немає?</translation>
    </message>
    <message>
        <source>Why %1 for the longest?</source>
        <translation>Чому найдовша відсутність %1?</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %n more</source>
        <translation>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
            <numerusform>%1 і ще %n</numerusform>
        </translation>
    </message>
    <message>
        <source>Trip %1 from %2 has no partner that brings its crew home sooner.</source>
        <translation>Рейс %1 з пункту %2 не має пари, з якою екіпаж повернувся б раніше.</translation>
    </message>
    <message>
        <source>Trip %1 from %2 has no partner that is allowed.</source>
        <translation>Рейс %1 з пункту %2 не має жодної дозволеної пари.</translation>
    </message>
    <message>
        <source>Trip %1 could go with trip %2 and a crew from %3, but %4.</source>
        <translation>Рейс %1 міг би бути в парі з рейсом %2 для екіпажу з депо %3, але %4.</translation>
    </message>
    <message>
        <source>Trip %1 is pinned to trip %2, at %3.</source>
        <translation>Рейс %1 закріплено з рейсом %2, це %3.</translation>
    </message>
    <message>
        <source>Its best is trip %1, at %2.</source>
        <translation>Найкраща для нього пара — рейс %1, це %2.</translation>
    </message>
    <message>
        <source>So one must take another. The best is %1 with %2, at %3.</source>
        <translation>Тож одному потрібна інша пара. Найкраща — %1 і %2, це %3.</translation>
    </message>
    <message>
        <source>No plan has a smaller total than %1. Among the plans with that total, none has a shorter longest time away.</source>
        <translation>Жоден план не має суми, меншої за %1. Серед планів із такою сумою жоден не має коротшої найдовшої відсутності.</translation>
    </message>
    <message>
        <source>Also without such a partner, from %1: %2.</source>
        <translation>Також без такої пари, з пункту %1: %2.</translation>
    </message>
    <message>
        <source>Shortest layover</source>
        <translation>Найкоротший відстій</translation>
    </message>
    <message>
        <source>The least time between arriving and starting back.</source>
        <translation>Найменший час між прибуттям і виїздом назад.</translation>
    </message>
    <message>
        <source>Longest layover</source>
        <translation>Найдовший відстій</translation>
    </message>
    <message>
        <source>No crew waits longer at the far terminal, a night&apos;s rest included.</source>
        <translation>Довше на іншому кінці екіпаж не чекає, враховуючи ночівлю.</translation>
    </message>
    <message>
        <source>No round trip lasts longer, from sign-on to sign-off.</source>
        <translation>Жоден оборот не триває довше, від явки до кінця роботи.</translation>
    </message>
    <message>
        <source>Sign-on</source>
        <translation>Підготовчий час</translation>
    </message>
    <message>
        <source>Work before the first departure of a shift.</source>
        <translation>Робота перед першим відправленням зміни.</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <translation>Заключний час</translation>
    </message>
    <message>
        <source>Work after the last arrival of a shift.</source>
        <translation>Робота після останнього прибуття зміни.</translation>
    </message>
    <message>
        <source>Longest shift</source>
        <translation>Найдовша зміна</translation>
    </message>
    <message>
        <source>If a round trip would take longer, the crew sleeps over.</source>
        <translation>Якщо оборот тривав би довше, екіпаж ночує.</translation>
    </message>
    <message>
        <source>Driving in a shift</source>
        <translation>Керування за зміну</translation>
    </message>
    <message>
        <source>If both trips add up to more, the crew sleeps over.</source>
        <translation>Якщо обидва рейси разом довші, екіпаж ночує.</translation>
    </message>
    <message>
        <source>Rest between shifts</source>
        <translation>Відпочинок між змінами</translation>
    </message>
    <message>
        <source>The least rest of a crew that sleeps over, or is at home.</source>
        <translation>Найменший відпочинок екіпажу на ночівлі або вдома.</translation>
    </message>
    <message>
        <source>Weekly rest</source>
        <translation>Щотижневий відпочинок</translation>
    </message>
    <message>
        <source>Driving in a week</source>
        <translation>Керування за тиждень</translation>
    </message>
    <message>
        <source>Driving in two weeks</source>
        <translation>Керування за два тижні</translation>
    </message>
    <message>
        <source>On duty in 7 days</source>
        <translation>Робота за 7 днів</translation>
    </message>
    <message>
        <source>Basic</source>
        <translation>Базові</translation>
    </message>
    <message>
        <source>EU, one driver</source>
        <translation>ЄС, один водій</translation>
    </message>
    <message>
        <source>EU, two drivers</source>
        <translation>ЄС, два водії</translation>
    </message>
    <message>
        <source>US</source>
        <translation>США</translation>
    </message>
    <message>
        <source>%1 (changed)</source>
        <translation>%1 (змінено)</translation>
    </message>
    <message>
        <source>ride</source>
        <translation>пасажир</translation>
    </message>
    <message>
        <source>The rows S = %1 can use only the columns T = %2, which are one too few.</source>
        <translation>Рядкам S = %1 доступні лише стовпці T = %2, яких на один замало.</translation>
    </message>
    <message>
        <source>The columns S = %1 can use only the rows T = %2, which are one too few.</source>
        <translation>Стовпцям S = %1 доступні лише рядки T = %2, яких на один замало.</translation>
    </message>
    <message>
        <source>A row or column that must be matched has no allowed cell, so there is nothing to search.</source>
        <translation>Рядок або стовпець, якому потрібна пара, не має дозволених клітинок, тож шукати нічого.</translation>
    </message>
    <message>
        <source>The largest of the row and column minima is β_min = %1, and no matching can do better. The search starts with the lower bound just under it, at %2, and the upper bound at the largest cell, %3.</source>
        <translation>Найбільший із мінімумів рядків і стовпців β_min = %1, і кращого паросполучення бути не може. Пошук починається з нижньої межі трохи під ним, %2, і верхньої межі на найбільшій клітинці, %3.</translation>
    </message>
    <message>
        <source>No cell is left between the bounds and no probe has succeeded, so the upper bound %1 is probed.</source>
        <translation>Між межами клітинок не лишилося, а жодна проба не вдалася, тож пробуємо верхню межу %1.</translation>
    </message>
    <message>
        <source>Between %1 and %2, the cell nearest the middle is %3.</source>
        <translation>Між %1 і %2 найближча до середини клітинка — %3.</translation>
    </message>
    <message>
        <source>The cells up to %1 hold a full matching, so the upper bound becomes %1.</source>
        <translation>Клітинки до %1 містять повне паросполучення, тож верхньою межею стає %1.</translation>
    </message>
    <message>
        <source>So the cells up to %1 hold no full matching, and the lower bound becomes %1.</source>
        <translation>Отже, клітинки до %1 не містять повного паросполучення, і нижньою межею стає %1.</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>Пн</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>Вт</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>Ср</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>Чт</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>Пт</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>Сб</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>Нд</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 хв</translation>
    </message>
    <message>
        <source>%1 h %2</source>
        <translation>%1 год %2</translation>
    </message>
    <message>
        <source>Daily</source>
        <translation>Щодня</translation>
    </message>
    <message>
        <source>The departure is missing. Write it like 07:45.</source>
        <translation>Бракує відправлення. Запишіть його так: 07:45.</translation>
    </message>
    <message>
        <source>%1 is not a time. Write the departure like 07:45.</source>
        <translation>%1 не є часом. Запишіть відправлення так: 07:45.</translation>
    </message>
    <message>
        <source>The arrival is missing. Write it like 12:05.</source>
        <translation>Бракує прибуття. Запишіть його так: 12:05.</translation>
    </message>
    <message>
        <source>%1 is not a time. Write the arrival like 12:05, or 03:25 +1 for the next day.</source>
        <translation>%1 не є часом. Запишіть прибуття так: 12:05, або 03:25 +1 для наступного дня.</translation>
    </message>
    <message>
        <source>The trip arrives at %1, the moment it departs. Correct a time, or write %1 +1 if it takes a day.</source>
        <translation>Рейс прибуває о %1, у мить відправлення. Виправте час або запишіть %1 +1, якщо він триває добу.</translation>
    </message>
    <message>
        <source>%1 is not a weekly pattern. Write the days like Mon-Fri, Sat Sun or daily.</source>
        <translation>%1 не є тижневим розкладом. Запишіть дні так: пн-пт, сб нд або щодня.</translation>
    </message>
    <message>
        <source>The file unpacks to more than the limit of %1 MB.</source>
        <translation>Розпакований файл перевищує межу в %1 МБ.</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Графік руху</translation>
    </message>
    <message>
        <source>move trip %1</source>
        <translation>зсунути рейс %1</translation>
    </message>
    <message>
        <source>Drag a trip, or press Ctrl+← and Ctrl+→, to retime it. Arcs are layovers, and dashes are passenger rides.</source>
        <translation>Щоб зсунути рейс, тягніть його або тисніть Ctrl+← чи Ctrl+→. Дуги — відстій, штрихи — поїздка пасажиром.</translation>
    </message>
    <message>
        <source>rest %1</source>
        <translation>відпочинок %1</translation>
    </message>
    <message>
        <source>Driving</source>
        <translation>Керування</translation>
    </message>
    <message>
        <source>Layover or rest</source>
        <translation>Відстій, відпочинок</translation>
    </message>
    <message>
        <source>Rides as a passenger</source>
        <translation>Їде пасажиром</translation>
    </message>
    <message>
        <source>Night</source>
        <translation>Ніч</translation>
    </message>
    <message>
        <source>Chart of time away</source>
        <translation>Діаграма відсутності</translation>
    </message>
    <message>
        <source>No plan exists under these rules. The reason is below.</source>
        <translation>За цих правил плану не існує. Причину вказано нижче.</translation>
    </message>
    <message>
        <source>Align the bars</source>
        <translation>Вирівнювання смуг</translation>
    </message>
    <message>
        <source>By clock</source>
        <translation>За годинником</translation>
    </message>
    <message>
        <source>By departure</source>
        <translation>За виїздом</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>За тижнем</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>День %1</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Зменшити</translation>
    </message>
    <message>
        <source>Fit the whole chart</source>
        <translation>Умістити всю діаграму</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Збільшити</translation>
    </message>
    <message>
        <source>Adopt this plan</source>
        <translation>Прийняти цей план</translation>
    </message>
    <message>
        <source>Trade-off</source>
        <translation>Компроміс</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Триває пошук…</translation>
    </message>
    <message>
        <source>now</source>
        <translation>зараз</translation>
    </message>
    <message>
        <source>Longest</source>
        <translation>Найдовша</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Разом</translation>
    </message>
    <message>
        <source>Each point is a plan that no other beats in both figures. Click one to adopt it: that limits the time away, and minimises the total.</source>
        <translation>Кожна точка — план, кращого за який одразу за обома показниками немає. Клацніть, щоб прийняти його: це обмежить відсутність і мінімізує суму.</translation>
    </message>
    <message>
        <source>One plan is best in both figures, so there is nothing to trade.</source>
        <translation>Один план найкращий за обома показниками, тож вибирати нема з чого.</translation>
    </message>
    <message>
        <source>adopt a trade-off</source>
        <translation>прийняти компроміс</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрити</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Усі файли (*)</translation>
    </message>
    <message>
        <source>%1 exists. Replace it?</source>
        <translation>%1 уже існує. Замінити його?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Замінити</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>Гаразд</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Автозбереження не вдалося. %1</translation>
    </message>
    <message>
        <source>Tables found</source>
        <translation>Знайдені таблиці</translation>
    </message>
    <message>
        <source>The way out, A → B</source>
        <translation>Туди, A → B</translation>
    </message>
    <message>
        <source>The way back, B → A</source>
        <translation>Назад, B → A</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Пропустити</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Тривалість</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Немає</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Стовпець %1</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Рядок %1</translation>
    </message>
    <message>
        <source>Import from GTFS</source>
        <translation>Імпорт із GTFS</translation>
    </message>
    <message>
        <source>The week of</source>
        <translation>Тиждень із датою</translation>
    </message>
    <message>
        <source>To, without changing</source>
        <translation>Куди, без пересадок</translation>
    </message>
    <message>
        <source>If a terminal has several stops, hold Ctrl to choose them all.</source>
        <translation>Якщо кінцевий пункт має кілька зупинок, утримуйте Ctrl, щоб вибрати всі.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Читання…</translation>
    </message>
    <message>
        <source>Search by name</source>
        <translation>Пошук за назвою</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) in the feed</source>
        <translation>
            <numerusform>%n рейс у фіді</numerusform>
            <numerusform>%n рейси у фіді</numerusform>
            <numerusform>%n рейсів у фіді</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing was opened.</source>
        <translation>Нічого не відкрито.</translation>
    </message>
    <message>
        <source>Choose two timetables, out and back, or one file that has both.</source>
        <translation>Виберіть два розклади, туди й назад, або один файл з обома.</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обміну</translation>
    </message>
    <message>
        <source>This cannot be pasted.</source>
        <translation>Це не вдається вставити.</translation>
    </message>
    <message>
        <source>Add to the open line</source>
        <translation>Додати до відкритого маршруту</translation>
    </message>
    <message>
        <source>Replace the open line</source>
        <translation>Замінити відкритий маршрут</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Імпортувати</translation>
    </message>
    <message>
        <source>Questions and warnings</source>
        <translation>Запитання й попередження</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 a week: %2</source>
        <translation>
            <numerusform>%n рейс, %1 на тиждень: %2</numerusform>
            <numerusform>%n рейси, %1 на тиждень: %2</numerusform>
            <numerusform>%n рейсів, %1 на тиждень: %2</numerusform>
        </translation>
    </message>
    <message>
        <source>As found</source>
        <translation>Як знайдено</translation>
    </message>
    <message>
        <source>Whole sheet</source>
        <translation>Увесь аркуш</translation>
    </message>
    <message>
        <source>A row</source>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>A column</source>
        <translation>Стовпець</translation>
    </message>
    <message>
        <source>If only departures are given</source>
        <translation>Якщо є лише відправлення</translation>
    </message>
    <message>
        <source>Clock times: 6.30</source>
        <translation>Час доби: 6.30</translation>
    </message>
    <message>
        <source>Fractions of a day</source>
        <translation>Частки доби</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Години</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Хвилини</translation>
    </message>
    <message>
        <source>Import timetables</source>
        <translation>Імпорт розкладів</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Аркуш</translation>
    </message>
    <message>
        <source>Read only the selected cells</source>
        <translation>Читати лише виділені клітинки</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодування</translation>
    </message>
    <message>
        <source>Cells</source>
        <translation>Клітинки</translation>
    </message>
    <message>
        <source>Each trip is</source>
        <translation>Кожен рейс — це</translation>
    </message>
    <message>
        <source>Terminal %1</source>
        <translation>Кінцевий пункт %1</translation>
    </message>
    <message>
        <source>Days, if not given</source>
        <translation>Дні, якщо не вказано</translation>
    </message>
    <message>
        <source>Travel time</source>
        <translation>Час у дорозі</translation>
    </message>
    <message>
        <source>Bare numbers are</source>
        <translation>Прості числа — це</translation>
    </message>
    <message>
        <source>As found: %1</source>
        <translation>Як знайдено: %1</translation>
    </message>
    <message>
        <source>Days, like Mon-Fri</source>
        <translation>Дні, як-от пн-пт</translation>
    </message>
    <message>
        <source>%1 means</source>
        <translation>%1 означає</translation>
    </message>
    <message>
        <source>Matrices</source>
        <translation>Матриці</translation>
    </message>
    <message>
        <source>Time away for each pair. Rows leave %1 (A), and columns %2 (B). Stronger colour is shorter, ∞ is forbidden, and the plan is outlined, with dots for a passenger ride.</source>
        <translation>Відсутність для кожної пари. Рядки — відправлення з пункту %1 (A), стовпці — з пункту %2 (B). Насиченіший колір — коротше, ∞ — заборонено. План обведено, а поїздки пасажиром — пунктиром.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копіювати</translation>
    </message>
    <message>
        <source>Clear all</source>
        <translation>Прибрати всі</translation>
    </message>
    <message>
        <source>The plan is waiting. %1</source>
        <translation>План чекає. %1</translation>
    </message>
    <message>
        <source>Go to the cell</source>
        <translation>До клітинки</translation>
    </message>
    <message>
        <source>Planning was stopped.</source>
        <translation>Планування зупинено.</translation>
    </message>
    <message>
        <source>Plan again</source>
        <translation>Планувати знову</translation>
    </message>
    <message>
        <source>Show pins…</source>
        <translation>Закріплення…</translation>
    </message>
    <message>
        <source>Unpin %1</source>
        <translation>Відкріпити %1</translation>
    </message>
    <message>
        <source>unpin %1</source>
        <translation>відкріпити %1</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>Закріпити %1</translation>
    </message>
    <message>
        <source>pin %1</source>
        <translation>закріпити %1</translation>
    </message>
    <message>
        <source>Lift the ban on %1</source>
        <translation>Зняти заборону з %1</translation>
    </message>
    <message>
        <source>lift the ban on %1</source>
        <translation>зняти заборону з %1</translation>
    </message>
    <message>
        <source>Ban %1</source>
        <translation>Заборонити %1</translation>
    </message>
    <message>
        <source>ban %1</source>
        <translation>заборонити %1</translation>
    </message>
    <message>
        <source>Pin %1 on all their days</source>
        <translation>Закріпити %1 на всі їхні дні</translation>
    </message>
    <message>
        <source>Ban %1 on all their days</source>
        <translation>Заборонити %1 на всі їхні дні</translation>
    </message>
    <message>
        <source>fix the depot of trip %1</source>
        <translation>закріпити депо рейсу %1</translation>
    </message>
    <message>
        <source>Depot of trip %1</source>
        <translation>Депо рейсу %1</translation>
    </message>
    <message>
        <source>Either</source>
        <translation>Будь-яке</translation>
    </message>
    <message>
        <source>Other partners for trip %1…</source>
        <translation>Інші пари для рейсу %1…</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>без плану</translation>
    </message>
    <message>
        <source>Other partners</source>
        <translation>Інші пари</translation>
    </message>
    <message>
        <source>Partner</source>
        <translation>Пара</translation>
    </message>
    <message>
        <source>The plan&apos;s longest</source>
        <translation>Найдовша в плані</translation>
    </message>
    <message>
        <source>The plan&apos;s total</source>
        <translation>Разом у плані</translation>
    </message>
    <message>
        <source>Only the %1 nearest partners were tried.</source>
        <translation>Перевірено лише %1 найближчих пар.</translation>
    </message>
    <message>
        <source>The rules and pins allow this trip no partner.</source>
        <translation>Правила й закріплення не лишають цьому рейсу жодної пари.</translation>
    </message>
    <message>
        <source>Each row shows the best plan with that round trip pinned, the best first.</source>
        <translation>Кожен рядок показує найкращий план, якщо закріпити цей оборот; найкращі вгорі.</translation>
    </message>
    <message>
        <source>Pin this partner</source>
        <translation>Закріпити цю пару</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Закріплено: %1</translation>
    </message>
    <message>
        <source>Depot fixed: %1</source>
        <translation>Закріплено депо: %1</translation>
    </message>
    <message>
        <source>Banned: %1</source>
        <translation>Заборонено: %1</translation>
    </message>
    <message>
        <source>remove pins</source>
        <translation>прибрати закріплення</translation>
    </message>
    <message>
        <source>clear all pins</source>
        <translation>прибрати всі закріплення</translation>
    </message>
    <message>
        <source>Pins and bans: %1.</source>
        <translation>Закріплень і заборон: %1.</translation>
    </message>
    <message>
        <source>Without them there would be a plan.</source>
        <translation>Без них план існував би.</translation>
    </message>
    <message>
        <source>They cost nothing.</source>
        <translation>Вони нічого не коштують.</translation>
    </message>
    <message>
        <source>They change the longest time away by %1, and the total by %2.</source>
        <translation>Вони змінюють найдовшу відсутність на %1, а сумарну на %2.</translation>
    </message>
    <message>
        <source>Pins and bans</source>
        <translation>Закріплення й заборони</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Прибрати</translation>
    </message>
    <message>
        <source>There are none. Right-click a round trip, a trip or a cell of the matrix to add one.</source>
        <translation>Їх немає. Щоб додати, клацніть правою кнопкою оборот, рейс або клітинку матриці.</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Застосувати</translation>
    </message>
    <message>
        <source>Show in the matrix</source>
        <translation>Показати в матриці</translation>
    </message>
    <message>
        <source>Look for retimings</source>
        <translation>Шукати зсуви</translation>
    </message>
    <message>
        <source>What would help</source>
        <translation>Що допомогло б</translation>
    </message>
    <message>
        <source>Homeward can try moving every trip. On a large line that takes a while.</source>
        <translation>Homeward може спробувати зсунути кожен рейс. На великому маршруті це триває довго.</translation>
    </message>
    <message>
        <source>Round trips</source>
        <translation>Обороти</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Копіювати все</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Правила</translation>
    </message>
    <message>
        <source>Start from</source>
        <translation>За основу</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>без обмеження</translation>
    </message>
    <message>
        <source>Crews belong to</source>
        <translation>Депо екіпажів</translation>
    </message>
    <message>
        <source>change the rules</source>
        <translation>змінити правила</translation>
    </message>
    <message>
        <source>What the last change did</source>
        <translation>Наслідок останньої зміни</translation>
    </message>
    <message>
        <source>With one depot only</source>
        <translation>Лише з одним депо</translation>
    </message>
    <message>
        <source>The reason is below</source>
        <translation>Причина нижче</translation>
    </message>
    <message>
        <source>Proven shortest possible</source>
        <translation>Доведений мінімум</translation>
    </message>
    <message>
        <source>Proven shortest with your pins</source>
        <translation>Мінімум за ваших закріплень</translation>
    </message>
    <message>
        <source>Shortest for this total</source>
        <translation>Найкоротша за цієї суми</translation>
    </message>
    <message>
        <source>Proven least for a week</source>
        <translation>Доведений мінімум за тиждень</translation>
    </message>
    <message>
        <source>Proven least for a day</source>
        <translation>Доведений мінімум за добу</translation>
    </message>
    <message>
        <source>lower %1</source>
        <translation>нижня %1</translation>
    </message>
    <message>
        <source>upper %1</source>
        <translation>верхня %1</translation>
    </message>
    <message>
        <source>Probe %1</source>
        <translation>Проба %1</translation>
    </message>
    <message>
        <source>Row %1 has a 1 in the free column %2, and takes it.</source>
        <translation>Рядок %1 має 1 у вільному стовпці %2 і займає його.</translation>
    </message>
    <message>
        <source>row %1 takes column %2</source>
        <translation>рядок %1 займає стовпець %2</translation>
    </message>
    <message>
        <source>The columns of row %1 are all taken. The sets S and T grow until they reach a free column, and the path to it is flipped: %2.</source>
        <translation>Усі стовпці рядка %1 зайняті. Множини S і T ростуть, доки не сягнуть вільного стовпця, і шлях до нього обертається: %2.</translation>
    </message>
    <message>
        <source>Match row %1</source>
        <translation>Пара рядку %1</translation>
    </message>
    <message>
        <source>No solution</source>
        <translation>Розв’язку немає</translation>
    </message>
    <message>
        <source>Even with every allowed cell, no full matching exists.</source>
        <translation>Навіть з усіма дозволеними клітинками повного паросполучення не існує.</translation>
    </message>
    <message>
        <source>Optimum: %1</source>
        <translation>Оптимум: %1</translation>
    </message>
    <message>
        <source>No cell is left between the bounds, so the optimum is %1. Of the matchings that reach it, this one has the least sum, %2.</source>
        <translation>Між межами клітинок не лишилося, тож оптимум дорівнює %1. З паросполучень, що його досягають, це має найменшу суму, %2.</translation>
    </message>
    <message>
        <source>The matrix</source>
        <translation>Матриця</translation>
    </message>
    <message>
        <source>Choose one cell in each row and column, so that the largest chosen cell is as small as it can be. ∞ may not be chosen.</source>
        <translation>Виберіть по одній клітинці в кожному рядку й стовпці так, щоб найбільша з вибраних була якомога меншою. ∞ вибирати не можна.</translation>
    </message>
    <message>
        <source>The first bounds</source>
        <translation>Початкові межі</translation>
    </message>
    <message>
        <source>Cells up to %1 become 1, and the others 0. Can every row take a 1 in a column of its own?</source>
        <translation>Клітинки до %1 стають 1, а решта 0. Чи може кожен рядок узяти 1 у власному стовпці?</translation>
    </message>
    <message>
        <source>It succeeds</source>
        <translation>Успіх</translation>
    </message>
    <message>
        <source>It fails</source>
        <translation>Невдача</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Пошук</translation>
    </message>
    <message>
        <source>This line&apos;s β⁰</source>
        <translation>β⁰ цього маршруту</translation>
    </message>
    <message>
        <source>The paper&apos;s example</source>
        <translation>Приклад зі статті</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Кроки</translation>
    </message>
    <message>
        <source>Open a matrix</source>
        <translation>Відкрити матрицю</translation>
    </message>
    <message>
        <source>Matrices (*.csv *.tsv *.txt)</source>
        <translation>Матриці (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставити</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Відкрити…</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Назад</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Далі</translation>
    </message>
    <message>
        <source>The matrix cannot be read.</source>
        <translation>Не вдалося прочитати матрицю.</translation>
    </message>
    <message>
        <source>Pick days</source>
        <translation>Вибрати дні</translation>
    </message>
    <message numerus="yes">
        <source>Shift %n trip(s)</source>
        <translation>
            <numerusform>Зсунути %n рейс</numerusform>
            <numerusform>Зсунути %n рейси</numerusform>
            <numerusform>Зсунути %n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Пізніше</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Раніше</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Зсунути</translation>
    </message>
    <message>
        <source>Repeat trip %1</source>
        <translation>Повторити рейс %1</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Повторити</translation>
    </message>
    <message>
        <source>Every, in minutes</source>
        <translation>Інтервал, хвилин</translation>
    </message>
    <message>
        <source>Last departure by</source>
        <translation>Останнє відправлення до</translation>
    </message>
    <message numerus="yes">
        <source>Adds %n trip(s), the last at %1.</source>
        <translation>
            <numerusform>Буде додано %n рейс, останній о %1.</numerusform>
            <numerusform>Буде додано %n рейси, останній о %1.</numerusform>
            <numerusform>Буде додано %n рейсів, останній о %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Write a later time, like 22:00.</source>
        <translation>Запишіть пізніший час, як-от 22:00.</translation>
    </message>
    <message>
        <source>First give the trip its times.</source>
        <translation>Спершу вкажіть час рейсу.</translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation>Той самий час</translation>
    </message>
    <message>
        <source>%1 is not a time zone. Choose one from the list.</source>
        <translation>%1 не є часовим поясом. Виберіть пояс зі списку.</translation>
    </message>
    <message>
        <source>Give the terminals two different names.</source>
        <translation>Дайте кінцевим пунктам дві різні назви.</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>Кінцеві пункти</translation>
    </message>
    <message>
        <source>Time zone of %1</source>
        <translation>Часовий пояс %1</translation>
    </message>
    <message>
        <source>Compare clocks on</source>
        <translation>Звірити час на дату</translation>
    </message>
    <message>
        <source>The clock at %1 shows %2 against %3.</source>
        <translation>Годинник у пункті %1 показує %2 проти пункту %3.</translation>
    </message>
    <message>
        <source>Each time in the timetables is on its own terminal&apos;s clock.</source>
        <translation>Кожен час у розкладах указано за годинником свого пункту.</translation>
    </message>
    <message>
        <source>change the terminals</source>
        <translation>змінити кінцеві пункти</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Вирізати</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Очистити</translation>
    </message>
    <message>
        <source>Add trip</source>
        <translation>Додати рейс</translation>
    </message>
    <message>
        <source>Duplicate trips</source>
        <translation>Дублювати рейси</translation>
    </message>
    <message>
        <source>Delete trips</source>
        <translation>Видалити рейси</translation>
    </message>
    <message>
        <source>Shift trips…</source>
        <translation>Зсунути рейси…</translation>
    </message>
    <message>
        <source>Repeat trip…</source>
        <translation>Повторити рейс…</translation>
    </message>
    <message>
        <source>Sort by departure</source>
        <translation>Упорядкувати за відправленням</translation>
    </message>
    <message>
        <source>add a trip</source>
        <translation>додати рейс</translation>
    </message>
    <message>
        <source>paste</source>
        <translation>вставити</translation>
    </message>
    <message>
        <source>clear cells</source>
        <translation>очистити клітинки</translation>
    </message>
    <message numerus="yes">
        <source>delete %n trip(s)</source>
        <translation>
            <numerusform>видалити %n рейс</numerusform>
            <numerusform>видалити %n рейси</numerusform>
            <numerusform>видалити %n рейсів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>duplicate %n trip(s)</source>
        <translation>
            <numerusform>дублювати %n рейс</numerusform>
            <numerusform>дублювати %n рейси</numerusform>
            <numerusform>дублювати %n рейсів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>shift %n trip(s)</source>
        <translation>
            <numerusform>зсунути %n рейс</numerusform>
            <numerusform>зсунути %n рейси</numerusform>
            <numerusform>зсунути %n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>repeat trip %1</source>
        <translation>повторити рейс %1</translation>
    </message>
    <message>
        <source>sort trips</source>
        <translation>упорядкувати рейси</translation>
    </message>
    <message>
        <source>You have pinned this trip or fixed its depot.</source>
        <translation>Ви закріпили цей рейс або його депо.</translation>
    </message>
    <message>
        <source>This trip is part of the reason given under the chart.</source>
        <translation>Цей рейс входить у пояснення під діаграмою.</translation>
    </message>
    <message>
        <source>new…</source>
        <translation>новий…</translation>
    </message>
    <message>
        <source>edit trip %1</source>
        <translation>змінити рейс %1</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Експорт</translation>
    </message>
    <message>
        <source>Export: %1</source>
        <translation>Експорт: %1</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Записано: %1</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Запис…</translation>
    </message>
    <message>
        <source>Nothing was exported.</source>
        <translation>Нічого не експортовано.</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Діаграма</translation>
    </message>
    <message>
        <source>Open a project, or the timetables out and back</source>
        <translation>Відкрити проєкт або розклади туди й назад</translation>
    </message>
    <message>
        <source>Projects and timetables (*.homeward *.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)</source>
        <translation>Проєкти й розклади (*.homeward *.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)</translation>
    </message>
    <message>
        <source>Timetables and GTFS feeds (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)</source>
        <translation>Розклади й фіди GTFS (*.csv *.tsv *.txt *.xlsx *.xls *.ods *.zip)</translation>
    </message>
    <message>
        <source>import trips</source>
        <translation>імпортувати рейси</translation>
    </message>
    <message>
        <source>%1 has changed on the disk since you opened it.</source>
        <translation>%1 змінився на диску, відколи ви його відкрили.</translation>
    </message>
    <message>
        <source>Overwriting it would lose those changes.</source>
        <translation>Якщо перезаписати його, ті зміни буде втрачено.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Зберегти як…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Перезаписати</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Зберегти проєкт</translation>
    </message>
    <message>
        <source>Homeward project (*.homeward)</source>
        <translation>Проєкт Homeward (*.homeward)</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open: try another folder.</source>
        <translation>Проєкт не збережено. Ваша робота досі відкрита: спробуйте іншу теку.</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Зберегти зміни в %1?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Зберегти</translation>
    </message>
    <message>
        <source>Don&apos;t save</source>
        <translation>Не зберігати</translation>
    </message>
    <message>
        <source>Unsaved work was found, but cannot be read. It is kept as %1.</source>
        <translation>Знайдено незбережену роботу, але її не вдалося прочитати. Її залишено як %1.</translation>
    </message>
    <message>
        <source>Homeward closed before your work was saved.</source>
        <translation>Homeward закрився, перш ніж вашу роботу було збережено.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Відновити</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Відкинути</translation>
    </message>
    <message>
        <source>Dispatcher&apos;s guide</source>
        <translation>Посібник диспетчера</translation>
    </message>
    <message>
        <source>About Homeward</source>
        <translation>Про Homeward</translation>
    </message>
    <message>
        <source>Built with Qt, and with Qt Charts under the GNU GPL, version 3.</source>
        <translation>Створено з Qt, а також із Qt Charts на умовах GNU GPL версії 3.</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Інструменти</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;New line</source>
        <translation>&amp;Новий маршрут</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Відкрити…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Відкрити не&amp;давні</translation>
    </message>
    <message>
        <source>Try a made-up sample</source>
        <translation>Спробувати вигаданий приклад</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Зберегти</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Зберегти &amp;як…</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Імпорт…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Імпорт…</translation>
    </message>
    <message>
        <source>Import a &amp;GTFS folder…</source>
        <translation>Імпорт теки &amp;GTFS…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>Ви&amp;йти</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <comment>menu</comment>
        <translation>&amp;Редагування</translation>
    </message>
    <message>
        <source>Undo:</source>
        <translation>Скасувати:</translation>
    </message>
    <message>
        <source>Redo:</source>
        <translation>Повернути:</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Скасувати</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Повернути</translation>
    </message>
    <message>
        <source>Terminals…</source>
        <translation>Кінцеві пункти…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вигляд</translation>
    </message>
    <message>
        <source>Next pane</source>
        <translation>Наступна панель</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Як у системі</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Тема</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Світла</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Темна</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;План</translation>
    </message>
    <message>
        <source>Rules…</source>
        <translation>Правила…</translation>
    </message>
    <message>
        <source>Pins and bans…</source>
        <translation>Закріплення й заборони…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Експорт…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Довідка</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Змінити…</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Мінімізувати</translation>
    </message>
    <message>
        <source>change what is minimised</source>
        <translation>змінити, що мінімізується</translation>
    </message>
    <message>
        <source>A short day line</source>
        <translation>Короткий денний маршрут</translation>
    </message>
    <message>
        <source>A long overnight line</source>
        <translation>Довгий маршрут із ночівлею</translation>
    </message>
    <message>
        <source>A weekly line with more trips one way</source>
        <translation>Тижневий маршрут, де рейсів в один бік більше</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), repeating weekly</source>
        <translation>
            <numerusform>%n рейс, повтор щотижня</numerusform>
            <numerusform>%n рейси, повтор щотижня</numerusform>
            <numerusform>%n рейсів, повтор щотижня</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), repeating daily</source>
        <translation>
            <numerusform>%n рейс, повтор щодня</numerusform>
            <numerusform>%n рейси, повтор щодня</numerusform>
            <numerusform>%n рейсів, повтор щодня</numerusform>
        </translation>
    </message>
    <message>
        <source>times are local, and charts run on the clock of %1</source>
        <translation>час місцевий, а діаграми йдуть за годинником пункту %1</translation>
    </message>
    <message>
        <source>not saved</source>
        <translation>не збережено</translation>
    </message>
    <message>
        <source>saved</source>
        <translation>збережено</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Планування…</translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n попередження</numerusform>
            <numerusform>%n попередження</numerusform>
            <numerusform>%n попереджень</numerusform>
        </translation>
    </message>
    <message>
        <source>Open timetables…</source>
        <translation>Відкрити розклади…</translation>
    </message>
    <message>
        <source>See how the search works</source>
        <translation>Подивитися, як працює пошук</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Недавні</translation>
    </message>
    <message>
        <source>Paste from a spreadsheet</source>
        <translation>Вставити з таблиці</translation>
    </message>
    <message>
        <source>Type a new line</source>
        <translation>Ввести новий маршрут</translation>
    </message>
    <message>
        <source>Views of the plan</source>
        <translation>Подання плану</translation>
    </message>
    <message>
        <source>Time away</source>
        <translation>Відсутність</translation>
    </message>
    <message>
        <source>From here, times are read against the order of the stops, as the way back.</source>
        <translation>Звідси час прочитано проти порядку зупинок, як шлях назад.</translation>
    </message>
    <message numerus="yes">
        <source>Take %n departure(s) from %1.</source>
        <translation>
            <numerusform>Візьмімо %n відправлення з пункту %1.</numerusform>
            <numerusform>Візьмімо %n відправлення з пункту %1.</numerusform>
            <numerusform>Візьмімо %n відправлень з пункту %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Between them they have only %n partner(s) that would bring a crew home sooner.</source>
        <translation>
            <numerusform>На всіх вони мають лише %n пару, з якою екіпаж повернувся б раніше.</numerusform>
            <numerusform>На всіх вони мають лише %n пари, з якими екіпаж повернувся б раніше.</numerusform>
            <numerusform>На всіх вони мають лише %n пар, з якими екіпаж повернувся б раніше.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Between them they are allowed only %n partner(s).</source>
        <translation>
            <numerusform>На всіх вони мають лише %n дозволену пару.</numerusform>
            <numerusform>На всіх вони мають лише %n дозволені пари.</numerusform>
            <numerusform>На всіх вони мають лише %n дозволених пар.</numerusform>
        </translation>
    </message>
    <message>
        <source>The departures: %1.</source>
        <translation>Ці відправлення: %1.</translation>
    </message>
    <message>
        <source>Their partners: %1.</source>
        <translation>Їхні пари: %1.</translation>
    </message>
    <message>
        <source>%1 is read as a time before noon. If it is after noon, add PM or use the 24-hour clock.</source>
        <translation>%1 прочитано як час до полудня. Якщо це після полудня, додайте PM або пишіть у 24-годинному форматі.</translation>
    </message>
    <message>
        <source>The plan appears here once both timetables are complete.</source>
        <translation>План з’явиться тут, щойно обидва розклади буде заповнено.</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Екіпаж</translation>
    </message>
    <message>
        <source>Give the roster&apos;s first date as --start YYYY-MM-DD.</source>
        <translation>Вкажіть першу дату графіка: --start РРРР-ММ-ДД.</translation>
    </message>
    <message>
        <source>a number from 1 up to the limit of %1</source>
        <translation>число від 1 до межі %1</translation>
    </message>
    <message>
        <source>%1 is not a depot. Write %2 or %3.</source>
        <translation>%1 не є депо. Запишіть %2 або %3.</translation>
    </message>
    <message>
        <source>%1 is not a list of dates. Write it like 2027-02-03, 2027-02-10..2027-02-14.</source>
        <translation>%1 не є переліком дат. Запишіть його так: 2027-02-03, 2027-02-10..2027-02-14.</translation>
    </message>
    <message>
        <source>off</source>
        <comment>a day off, in a narrow cell</comment>
        <translation>В</translation>
    </message>
    <message>
        <source>sick</source>
        <comment>in a narrow cell</comment>
        <translation>Лік</translation>
    </message>
    <message>
        <source>leave</source>
        <comment>in a narrow cell</comment>
        <translation>Відп</translation>
    </message>
    <message>
        <source>the time between two trips is %1 too short</source>
        <translation>час між двома рейсами закороткий на %1</translation>
    </message>
    <message>
        <source>the rest is %1 too short</source>
        <translation>відпочинок закороткий на %1</translation>
    </message>
    <message>
        <source>the shift is %1 too long</source>
        <translation>зміна задовга на %1</translation>
    </message>
    <message>
        <source>the shift has %1 too much driving</source>
        <translation>керування за зміну забагато на %1</translation>
    </message>
    <message>
        <source>the weekly rest begins %1 too late</source>
        <translation>щотижневий відпочинок запізнюється на %1</translation>
    </message>
    <message>
        <source>the week has %1 too much driving</source>
        <translation>керування за тиждень забагато на %1</translation>
    </message>
    <message>
        <source>the two weeks have %1 too much driving</source>
        <translation>керування за два тижні забагато на %1</translation>
    </message>
    <message>
        <source>the seven days have %1 too much duty</source>
        <translation>роботи за сім днів забагато на %1</translation>
    </message>
    <message>
        <source>The roster would be over the limit of %L1 round trips. Choose fewer days.</source>
        <translation>Графік перевищив би межу в %L1 оборотів. Виберіть менше днів.</translation>
    </message>
    <message>
        <source>Uncovered</source>
        <translation>Без екіпажу</translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s)</source>
        <translation>
            <numerusform>%n екіпаж</numerusform>
            <numerusform>%n екіпажі</numerusform>
            <numerusform>%n екіпажів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) uncovered</source>
        <translation>
            <numerusform>%n оборот без екіпажу</numerusform>
            <numerusform>%n обороти без екіпажу</numerusform>
            <numerusform>%n оборотів без екіпажу</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more crew(s) needed</source>
        <translation>
            <numerusform>потрібно ще %n екіпаж</numerusform>
            <numerusform>потрібно ще %n екіпажі</numerusform>
            <numerusform>потрібно ще %n екіпажів</numerusform>
        </translation>
    </message>
    <message>
        <source>(in round trip %1 itself)</source>
        <translation>(у самому обороті %1)</translation>
    </message>
    <message>
        <source>new</source>
        <translation>новий</translation>
    </message>
    <message>
        <source>no longer runs</source>
        <translation>більше не курсує</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Робота</translation>
    </message>
    <message>
        <source>Hours away</source>
        <translation>Годин у дорозі</translation>
    </message>
    <message>
        <source>Nights</source>
        <translation>Ночей</translation>
    </message>
    <message>
        <source>Weekend days</source>
        <translation>Субот, неділь</translation>
    </message>
    <message>
        <source>Days off</source>
        <translation>Днів удома</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Місяць</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Підсумки</translation>
    </message>
    <message>
        <source>The feed has no trip %1 at %2, so its event names no trip.</source>
        <translation>У фіді немає рейсу %1 на %2, тож його подію записано без рейсу.</translation>
    </message>
    <message>
        <source>TODS adds crews to a GTFS feed, and this line did not come from one.</source>
        <translation>TODS додає екіпажі до фіду GTFS, а цей маршрут узято не з фіду.</translation>
    </message>
    <message>
        <source>Drawn up by ____________________        Approved by ____________________        Date ____________</source>
        <translation>Склав(ла) ____________________        Затвердив(ла) ____________________        Дата ____________</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Екіпажі</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Відпустка</translation>
    </message>
    <message>
        <source>Sick days</source>
        <translation>Лікарняний</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xls *.ods)</source>
        <translation>Таблиці (*.csv *.tsv *.txt *.xlsx *.xls *.ods)</translation>
    </message>
    <message>
        <source>change the crews</source>
        <translation>змінити екіпажі</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Перший день</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Останній день</translation>
    </message>
    <message>
        <source>Earlier days stay as they are. From this one on, as few round trips as possible change crews.</source>
        <translation>Попередні дні не зміняться. Від цього дня екіпаж змінить якомога менше оборотів.</translation>
    </message>
    <message>
        <source>give %1 to another crew</source>
        <translation>передати %1 іншому екіпажу</translation>
    </message>
    <message>
        <source>swap %1</source>
        <translation>обміняти %1</translation>
    </message>
    <message>
        <source>unlock %1</source>
        <translation>розблокувати %1</translation>
    </message>
    <message>
        <source>lock %1</source>
        <translation>заблокувати %1</translation>
    </message>
    <message>
        <source>Give to</source>
        <translation>Передати</translation>
    </message>
    <message>
        <source>Swap with</source>
        <translation>Обміняти з</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Нікому</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Розблокувати</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Заблокувати</translation>
    </message>
    <message>
        <source>%1 is ill…</source>
        <translation>%1 на лікарняному…</translation>
    </message>
    <message>
        <source>Repair the roster</source>
        <translation>Виправлення графіка</translation>
    </message>
    <message>
        <source>repair the roster</source>
        <translation>виправити графік</translation>
    </message>
    <message>
        <source>The roster was not changed.</source>
        <translation>Графік не змінено.</translation>
    </message>
    <message>
        <source>Roster</source>
        <translation>Змінність</translation>
    </message>
    <message>
        <source>All crews</source>
        <translation>Усі екіпажі</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Для кого</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Шкала часу</translation>
    </message>
    <message>
        <source>Make a roster…</source>
        <translation>Скласти графік…</translation>
    </message>
    <message>
        <source>Repair…</source>
        <translation>Виправити…</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Таблиця</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>Скласти</translation>
    </message>
    <message>
        <source>Some of these days have a roster. Replace it for those days?</source>
        <translation>На деякі з цих днів графік уже є. Замінити його на ці дні?</translation>
    </message>
    <message>
        <source>Looking for the fewest crews…</source>
        <translation>Пошук найменшої кількості екіпажів…</translation>
    </message>
    <message>
        <source>make a roster</source>
        <translation>скласти графік</translation>
    </message>
    <message>
        <source>&amp;Roster</source>
        <translation>&amp;Змінність</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Друк…</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) for which the feed has no dates, such as %1.</source>
        <translation>
            <numerusform>Пропущено %n рейс, для якого у фіді немає дат, наприклад %1.</numerusform>
            <numerusform>Пропущено %n рейси, для яких у фіді немає дат, наприклад %1.</numerusform>
            <numerusform>Пропущено %n рейсів, для яких у фіді немає дат, наприклад %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no round trip to put in a calendar.</source>
        <translation>Немає жодного обороту, який можна було б додати до календаря.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Час</translation>
    </message>
    <message>
        <source>The next roster now breaks a rule. Repair it too.</source>
        <translation>Наступний графік тепер порушує правило. Виправте і його.</translation>
    </message>
    <message>
        <source>The file lists no crew.</source>
        <translation>У файлі немає жодного екіпажу.</translation>
    </message>
    <message>
        <source>Trips with no days are read as running on the days written before them, such as %1.</source>
        <translation>Для рейсів без днів узято дні, записані перед ними, як-от %1.</translation>
    </message>
    <message>
        <source>Trips with no days are not read as running on %1, which is written before them. If they do, fill in their days.</source>
        <translation>На рейси без днів не поширено запис %1, що стоїть перед ними. Якщо він стосується і їх, впишіть їхні дні.</translation>
    </message>
    <message>
        <source>The way back leaves at %1, before the way out, and is read as running on the same days. If it leaves the next day, give it its own days.</source>
        <translation>Зворотний рейс вирушає о %1, раніше за прямий, і для нього взято ті самі дні. Якщо він вирушає наступного дня, вкажіть його дні окремо.</translation>
    </message>
    <message>
        <source>The text is UTF-8, but a character in %1 is damaged. Type it again.</source>
        <translation>Текст має кодування UTF-8, але один знак у %1 пошкоджено. Введіть його знову.</translation>
    </message>
    <message>
        <source>The project is over the limit of %1 MB. Delete a roster that you no longer need.</source>
        <translation>Проєкт перевищує межу в %1 МБ. Видаліть графік, який уже не потрібен.</translation>
    </message>
    <message>
        <source>delete a roster</source>
        <translation>видалити графік</translation>
    </message>
    <message>
        <source>Delete this roster</source>
        <translation>Видалити цей графік</translation>
    </message>
    <message>
        <source>%1 seems to stand for several trips, which were not read. Write each of them out.</source>
        <translation>Схоже, %1 означає кілька рейсів, і їх не прочитано. Запишіть кожен окремо.</translation>
    </message>
    <message>
        <source>%1 does not say whether the trip runs on this day. Write x, or leave the cell empty.</source>
        <translation>З %1 не зрозуміло, чи є рейс цього дня. Поставте x або залиште клітинку порожньою.</translation>
    </message>
    <message>
        <source>Choose a day from %1 to %2.</source>
        <translation>Виберіть день від %1 до %2.</translation>
    </message>
    <message>
        <source>The crew has no name.</source>
        <translation>Екіпаж не має назви.</translation>
    </message>
    <message>
        <source>Replace this direction</source>
        <translation>Замінити цей напрямок</translation>
    </message>
    <message>
        <source>new times, from %1 to %2</source>
        <translation>новий час, від %1 до %2</translation>
    </message>
    <message>
        <source>The column %1 was not read, since it gives no lengths such as 0:45.</source>
        <translation>Стовпець %1 не прочитано, бо в ньому немає тривалостей на зразок 0:45.</translation>
    </message>
    <message>
        <source>The column %1 is read as breaks on the way, which are no driving. If it is the wait at the terminal, call it Layover.</source>
        <translation>Стовпець %1 прочитано як перерви в дорозі, що не є керуванням. Якщо це очікування на кінцевій, назвіть його «Стоянка».</translation>
    </message>
    <message>
        <source>Time at home after at most six days of work.</source>
        <translation>Час удома після щонайбільше шести днів роботи.</translation>
    </message>
    <message>
        <source>Weekly rests in two weeks</source>
        <translation>Щотижневих відпочинків за два тижні</translation>
    </message>
    <message>
        <source>Driving without a break</source>
        <translation>Керування без перерви</translation>
    </message>
    <message>
        <source>The most driving from one break to the next.</source>
        <translation>Найдовше керування від перерви до перерви.</translation>
    </message>
    <message>
        <source>there is %1 too much driving without a break</source>
        <translation>керування без перерви забагато на %1</translation>
    </message>
    <message>
        <source>Break from driving</source>
        <translation>Перерва в керуванні</translation>
    </message>
    <message>
        <source>The shortest gap between two trips that counts as a break.</source>
        <translation>Найкоротший проміжок між рейсами, що вважається перервою.</translation>
    </message>
    <message>
        <source>Work without a break</source>
        <translation>Робота без перерви</translation>
    </message>
    <message>
        <source>The most time at work without a gap of 15 minutes.</source>
        <translation>Найдовший час на роботі без 15-хвилинного проміжку.</translation>
    </message>
    <message>
        <source>there is %1 too much work without a break</source>
        <translation>роботи без перерви забагато на %1</translation>
    </message>
    <message>
        <source>The most time on shift in any seven days.</source>
        <translation>Найбільший час на зміні за будь-які сім днів.</translation>
    </message>
    <message>
        <source>The most from Monday to Sunday.</source>
        <translation>Найбільше з понеділка по неділю.</translation>
    </message>
    <message>
        <source>The most in two calendar weeks in a row.</source>
        <translation>Найбільше за два календарні тижні поспіль.</translation>
    </message>
    <message>
        <source>Work in a week</source>
        <translation>Робота за тиждень</translation>
    </message>
    <message>
        <source>Driving, sign-on and sign-off from Monday to Sunday.</source>
        <translation>Керування, підготовчий і заключний час із понеділка по неділю.</translation>
    </message>
    <message>
        <source>the week has %1 too much work</source>
        <translation>роботи за тиждень забагато на %1</translation>
    </message>
    <message>
        <source>Work in the average week</source>
        <translation>Робота за середній тиждень</translation>
    </message>
    <message>
        <source>Over 28 days or more, without leave and sick days.</source>
        <translation>За 28 днів або більше, без відпусток і лікарняних.</translation>
    </message>
    <message>
        <source>the average week has %1 too much work</source>
        <translation>роботи за середній тиждень забагато на %1</translation>
    </message>
    <message>
        <source>The night begins at</source>
        <translation>Початок ночі</translation>
    </message>
    <message>
        <source>Split breaks</source>
        <translation>Поділ перерви</translation>
    </message>
    <message>
        <source>A gap of 15 minutes and, later, the rest of the break make one.</source>
        <translation>Проміжок у 15 хвилин і згодом решта перерви рахуються разом.</translation>
    </message>
    <message>
        <source>Reduced rests</source>
        <translation>Скорочених відпочинків</translation>
    </message>
    <message>
        <source>A reduced rest lasts</source>
        <translation>Скорочений відпочинок</translation>
    </message>
    <message>
        <source>The least that such a rest may be.</source>
        <translation>Найменша тривалість такого відпочинку.</translation>
    </message>
    <message>
        <source>Extended days</source>
        <translation>Подовжених днів</translation>
    </message>
    <message>
        <source>So many shifts from Monday to Sunday may have more driving.</source>
        <translation>Стільки змін із понеділка по неділю можуть мати більше керування.</translation>
    </message>
    <message>
        <source>Driving on an extended day</source>
        <translation>Керування в подовжений день</translation>
    </message>
    <message>
        <source>The most that such a shift may have.</source>
        <translation>Найбільше за таку зміну.</translation>
    </message>
    <message>
        <source>Days off in a week</source>
        <translation>Вихідних днів на тиждень</translation>
    </message>
    <message>
        <source>Whole days at home from Monday to Sunday.</source>
        <translation>Повні дні вдома з понеділка по неділю.</translation>
    </message>
    <message>
        <source>Weekends off in four weeks</source>
        <translation>Вільних субот із неділями</translation>
    </message>
    <message>
        <source>Whole Saturdays with their Sundays at home, for each 28 days.</source>
        <translation>Повні суботи з неділями вдома на кожні 28 днів.</translation>
    </message>
    <message>
        <source>Change of starting time</source>
        <translation>Зсув початку роботи</translation>
    </message>
    <message>
        <source>the start of work moves %1 too far from the day before</source>
        <translation>початок роботи зсунуто проти попереднього дня забагато на %1</translation>
    </message>
    <message>
        <source>Breaks of %1 leave no driving in a trip of %2. Write how long they last, like 0:45.</source>
        <translation>Перерви %1 не лишають керування в рейсі тривалістю %2. Напишіть, скільки вони тривають, як-от 0:45.</translation>
    </message>
    <message>
        <source>Trip %1 has %2 of driving, over the %3 allowed in a shift. It needs a second driver or a relief.</source>
        <translation>Рейс %1 має %2 керування, понад дозволені за зміну %3. Потрібен другий водій або підміна.</translation>
    </message>
    <message>
        <source>%1, with %2 of breaks</source>
        <translation>%1, з них перерви %2</translation>
    </message>
    <message>
        <source>Crews with no whole day off: %1. Set days off among the rules to give them one.</source>
        <translation>Екіпажів без жодного повного вихідного: %1. Задайте вихідні дні в правилах, щоб вони їх мали.</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Перерви</translation>
    </message>
    <message>
        <source>a whole number from %1 to %2</source>
        <translation>ціле число від %1 до %2</translation>
    </message>
    <message>
        <source>a time of day such as 01:00</source>
        <translation>час доби, як-от 01:00</translation>
    </message>
    <message>
        <source>hours and minutes such as 9:30, from %1 to %2</source>
        <translation>години й хвилини, як-от 9:30, від %1 до %2</translation>
    </message>
    <message>
        <source>%1 cannot be %2: that is longer than %3, which is %4. Shorten it, or turn the allowance off.</source>
        <translation>%1 не може бути %2: це довше, ніж %3, тобто %4. Скоротіть його або вимкніть послаблення.</translation>
    </message>
    <message>
        <source>%1 cannot be %2: that is shorter than %3, which is %4. Lengthen it, or turn the allowance off.</source>
        <translation>%1 не може бути %2: це коротше, ніж %3, тобто %4. Подовжте його або вимкніть послаблення.</translation>
    </message>
    <message>
        <source>%1 cannot be %2 without %3, by which it is counted.</source>
        <translation>%1 не може бути %2 без правила %3, від якого ведеться лік.</translation>
    </message>
    <message>
        <source>This preset follows no law. Choose the one that binds you.</source>
        <translation>Цей набір не відповідає жодному законові. Виберіть той, що вас стосується.</translation>
    </message>
    <message>
        <source>Reg. 561/2006, Art. %1</source>
        <translation>Регл. 561/2006, ст. %1</translation>
    </message>
    <message>
        <source>Dir. 2002/15, Art. %1</source>
        <translation>Дир. 2002/15, ст. %1</translation>
    </message>
    <message>
        <source>GB domestic rules</source>
        <translation>Правила Британії</translation>
    </message>
    <message>
        <source>EU with working time</source>
        <translation>ЄС і робочий час</translation>
    </message>
    <message>
        <source>GB domestic</source>
        <translation>Британія, внутрішні</translation>
    </message>
    <message>
        <source>%1 (older)</source>
        <translation>%1 (давніший)</translation>
    </message>
    <message>
        <source>The presets are cautious readings of the law. They take no allowance unless you ask, and count a passenger ride as driving. Homeward does not certify compliance.</source>
        <translation>Набори є обережним тлумаченням закону. Вони не беруть послаблень без вашого запиту й рахують поїздку пасажиром як керування. Homeward не засвідчує відповідності законові.</translation>
    </message>
    <message>
        <source>What they cost in crews can be said once there is a plan.</source>
        <translation>Скільки екіпажів вони додадуть, буде видно, коли з’явиться план.</translation>
    </message>
    <message numerus="yes">
        <source>They cost no crew: %1 takes %n crew(s) either way.</source>
        <translation>
            <numerusform>Вони не додають екіпажів: на %1 однаково потрібен %n екіпаж.</numerusform>
            <numerusform>Вони не додають екіпажів: на %1 однаково потрібно %n екіпажі.</numerusform>
            <numerusform>Вони не додають екіпажів: на %1 однаково потрібно %n екіпажів.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>They cost %n more crew(s): %1 takes %2 with them, and %3 without.</source>
        <translation>
            <numerusform>Вони додають %n екіпаж: на %1 потрібно %2 з ними і %3 без них.</numerusform>
            <numerusform>Вони додають %n екіпажі: на %1 потрібно %2 з ними і %3 без них.</numerusform>
            <numerusform>Вони додають %n екіпажів: на %1 потрібно %2 з ними і %3 без них.</numerusform>
        </translation>
    </message>
    <message>
        <source>What do they cost in crews?</source>
        <translation>Скільки екіпажів вони додадуть?</translation>
    </message>
    <message>
        <source>Suggested, for a roster that people will work: a day off each week, a weekend off each month, and starts within three hours of the day before.</source>
        <translation>Радимо для графіка, за яким охоче працюватимуть: вихідний щотижня, вільні субота з неділею щомісяця і початок роботи в межах трьох годин від учорашнього.</translation>
    </message>
    <message>
        <source>Use these conditions</source>
        <translation>Застосувати ці умови</translation>
    </message>
    <message>
        <source>Working out what they cost in crews…</source>
        <translation>Рахуємо, скільки екіпажів вони додадуть…</translation>
    </message>
    <message>
        <source>keep the older rules</source>
        <translation>залишити давніші правила</translation>
    </message>
    <message>
        <source>Check them too</source>
        <translation>Перевіряти і їх</translation>
    </message>
    <message>
        <source>Keep my rules</source>
        <translation>Залишити мої</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Закон</translation>
    </message>
    <message>
        <source>Allowances</source>
        <translation>Послаблення</translation>
    </message>
    <message>
        <source>Our conditions</source>
        <translation>Наші умови</translation>
    </message>
    <message>
        <source>A preset sets the law. Your own conditions stay.</source>
        <translation>Набір задає закон. Ваші власні умови залишаються.</translation>
    </message>
    <message>
        <source>Write %1.</source>
        <translation>Напишіть %1.</translation>
    </message>
    <message>
        <source>Homeward does not certify compliance.</source>
        <translation>Homeward не засвідчує відповідності законові.</translation>
    </message>
    <message>
        <source>Enter breaks on the way</source>
        <translation>Вписати перерви в дорозі</translation>
    </message>
    <message>
        <source>At least so many. A rest of twice the length counts twice.</source>
        <translation>Щонайменше стільки. Удвічі довший рахується за два.</translation>
    </message>
    <message>
        <source>too few weekly rests in the weeks from this day (%1 missing)</source>
        <translation>замало щотижневих відпочинків за тижні від цього дня (бракує %1)</translation>
    </message>
    <message>
        <source>too many extended days in the week (%1 over)</source>
        <translation>забагато подовжених днів за тиждень (зайвих %1)</translation>
    </message>
    <message>
        <source>too few days off in the week from this day (%1 missing)</source>
        <translation>замало вихідних за тиждень від цього дня (бракує %1)</translation>
    </message>
    <message>
        <source>too few weekends off in the weeks from this day (%1 missing)</source>
        <translation>замало вільних субот із неділями за тижні від цього дня (бракує %1)</translation>
    </message>
    <message numerus="yes">
        <source>The same goes for %n more trip(s): %1.</source>
        <translation>
            <numerusform>Те саме стосується ще %n рейсу: %1.</numerusform>
            <numerusform>Те саме стосується ще %n рейсів: %1.</numerusform>
            <numerusform>Те саме стосується ще %n рейсів: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Breaches of the rules: %1.</source>
        <translation>Порушень правил: %1.</translation>
    </message>
    <message>
        <source>%1, and our own</source>
        <translation>%1, і наші умови</translation>
    </message>
    <message>
        <source>Checked against: %1.</source>
        <translation>Перевірено за правилами: %1.</translation>
    </message>
    <message>
        <source>This goes further than Regulation 561/2006 allows: %1.</source>
        <translation>Це більше, ніж дозволяє Регламент 561/2006: %1.</translation>
    </message>
    <message>
        <source>The preset %1 now has rules that this project does not check: %2.</source>
        <translation>Набір %1 тепер має правила, яких цей проєкт не перевіряє: %2.</translation>
    </message>
    <message>
        <source>These are the fewest that the search found.</source>
        <translation>Це найменше, що знайшов пошук.</translation>
    </message>
    <message>
        <source>With them, its rosters will need a repair.</source>
        <translation>З ними його графіки доведеться виправити.</translation>
    </message>
    <message>
        <source>Choose a depot if all crews must come from it.</source>
        <translation>Виберіть депо, якщо всі екіпажі мають бути з нього.</translation>
    </message>
    <message>
        <source>--agency and --route choose among the trips of --gtfs FEED.</source>
        <translation>--agency і --route вибирають серед рейсів із --gtfs FEED.</translation>
    </message>
    <message>
        <source>Agency</source>
        <translation>Перевізник</translation>
    </message>
    <message>
        <source>Left out: the hidden rows at %1.</source>
        <translation>Пропущено: приховані рядки %1.</translation>
    </message>
    <message>
        <source>Left out: the hidden columns at %1.</source>
        <translation>Пропущено: приховані стовпці %1.</translation>
    </message>
    <message>
        <source>Left out: what is struck out at %1.</source>
        <translation>Пропущено: закреслене в %1.</translation>
    </message>
    <message numerus="yes">
        <source>The bus runs on past %1, or comes from beyond it, on %n trip(s) such as %2. The crew needs a relief there.</source>
        <translation>
            <numerusform>Автобус їде далі за пункт %1 або прибуває здалеку в %n рейсі, як-от %2. Екіпажу там потрібна підміна.</numerusform>
            <numerusform>Автобус їде далі за пункт %1 або прибуває здалеку в %n рейсах, як-от %2. Екіпажу там потрібна підміна.</numerusform>
            <numerusform>Автобус їде далі за пункт %1 або прибуває здалеку в %n рейсах, як-от %2. Екіпажу там потрібна підміна.</numerusform>
        </translation>
    </message>
    <message>
        <source>bus</source>
        <translation>автобус</translation>
    </message>
    <message>
        <source>train</source>
        <translation>потяг</translation>
    </message>
    <message>
        <source>tram or metro</source>
        <translation>трамвай або метро</translation>
    </message>
    <message>
        <source>ferry</source>
        <translation>пором</translation>
    </message>
    <message>
        <source>another mode</source>
        <translation>інший транспорт</translation>
    </message>
    <message>
        <source>The feed has no agency %1. It has: %2.</source>
        <translation>У фіді немає перевізника %1. Є такі: %2.</translation>
    </message>
    <message>
        <source>The feed has no route %1. homeward-cli stops lists its routes.</source>
        <translation>У фіді немає маршруту %1. Перелік дає homeward-cli stops.</translation>
    </message>
    <message>
        <source>The feed has no such route of %1.</source>
        <translation>У фіді немає такого маршруту перевізника %1.</translation>
    </message>
    <message>
        <source>The line mixes the trips of several operators: %1.</source>
        <translation>Маршрут змішує рейси кількох перевізників: %1.</translation>
    </message>
    <message>
        <source>The line mixes several modes: %1.</source>
        <translation>Маршрут змішує кілька видів транспорту: %1.</translation>
    </message>
    <message>
        <source>Routes to take</source>
        <translation>Які маршрути взяти</translation>
    </message>
    <message>
        <source>Nothing shows whether %1 has the day or the month first.</source>
        <translation>Не видно, що в %1 стоїть першим: день чи місяць.</translation>
    </message>
    <message>
        <source>The column %1 was not used.</source>
        <translation>Стовпець %1 не використано.</translation>
    </message>
    <message>
        <source>The last day, %1, is before the first.</source>
        <translation>Останній день, %1, раніший за перший.</translation>
    </message>
    <message>
        <source>%1 is not a date. Write it like 2027-02-03.</source>
        <translation>%1 — не дата. Запишіть її як 2027-02-03.</translation>
    </message>
    <message>
        <source>The days off end on %1, and need one first day.</source>
        <translation>Відсутність закінчується %1, і для неї потрібен один перший день.</translation>
    </message>
    <message>
        <source>The days off from %1 have no last day, and are read as that day alone.</source>
        <translation>Відсутність від %1 не має останнього дня, тож її прочитано як один день.</translation>
    </message>
    <message>
        <source>The days off end on %1, before they begin on %2.</source>
        <translation>Відсутність закінчується %1, а починається пізніше, %2.</translation>
    </message>
    <message>
        <source>Some trips have days above them and some have none. On which days do those run?</source>
        <translation>Над одними рейсами дні вказано, а над іншими ні. У які дні виконуються ці інші?</translation>
    </message>
    <message>
        <source>%1 may be days. Say what each means or, if they are no days, on which days all trips run.</source>
        <translation>%1 може означати дні. Вкажіть значення кожного або, якщо це не дні, у які дні виконуються всі рейси.</translation>
    </message>
    <message>
        <source>Nothing says in which direction the trips in %1 run.</source>
        <translation>Не вказано, у якому напрямку йдуть рейси в %1.</translation>
    </message>
    <message numerus="yes">
        <source>This is a loop of %n full round(s) from %1, and a line has two terminals. At which stop does it turn back? The stops are: %2.</source>
        <translation>
            <numerusform>Це кільце з %n повного кола від %1, а маршрут має два кінцеві пункти. На якій зупинці він повертає назад? Зупинки: %2.</numerusform>
            <numerusform>Це кільце з %n повних кіл від %1, а маршрут має два кінцеві пункти. На якій зупинці він повертає назад? Зупинки: %2.</numerusform>
            <numerusform>Це кільце з %n повних кіл від %1, а маршрут має два кінцеві пункти. На якій зупинці він повертає назад? Зупинки: %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The table under %1 is read as the way back.</source>
        <translation>Таблицю під %1 прочитано як зворотний напрямок.</translation>
    </message>
    <message>
        <source>The days are taken from the file&apos;s name: %1.</source>
        <translation>Дні взято з назви файлу: %1.</translation>
    </message>
    <message>
        <source>%1 and %2 both give trips in one direction for the same days, as two seasons would. Choose one, or each of them if they run together.</source>
        <translation>І %1, і %2 містять рейси одного напрямку на ті самі дні, як буває з двома сезонами. Виберіть щось одне або кожне окремо, якщо вони діють разом.</translation>
    </message>
    <message>
        <source>The days are taken from %1: %2.</source>
        <translation>Дні взято з %1: %2.</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Не прочитано</translation>
    </message>
    <message>
        <source>Set aside: outside the chosen cells</source>
        <translation>Відкладено: поза вибраними клітинками</translation>
    </message>
    <message>
        <source>Set aside: not a trip between the two terminals</source>
        <translation>Відкладено: це не рейс між двома кінцевими пунктами</translation>
    </message>
    <message>
        <source>Set aside: the trip does not call at both terminals</source>
        <translation>Відкладено: рейс не заходить в обидва кінцеві пункти</translation>
    </message>
    <message>
        <source>Set aside: a total</source>
        <translation>Відкладено: підсумок</translation>
    </message>
    <message>
        <source>Set aside: a headway, a wait or a running time</source>
        <translation>Відкладено: інтервал, стоянка або час у дорозі</translation>
    </message>
    <message>
        <source>Set aside: a stop that is no terminal</source>
        <translation>Відкладено: зупинка, що не є кінцевою</translation>
    </message>
    <message>
        <source>Set aside: days that the trips already have</source>
        <translation>Відкладено: дні, які рейси вже мають</translation>
    </message>
    <message>
        <source>Written out in the trips</source>
        <translation>Розписано в рейсах</translation>
    </message>
    <message>
        <source>Nothing here shows whether these are departures with their arrivals, or lists of departures alone.</source>
        <translation>Не видно, чи це відправлення з прибуттями, чи списки самих відправлень.</translation>
    </message>
    <message>
        <source>There is no time in %1.</source>
        <translation>У %1 немає часу.</translation>
    </message>
    <message>
        <source>The arrivals in %1 are not as many as the departures in %2.</source>
        <translation>Прибуттів у %1 не стільки, скільки відправлень у %2.</translation>
    </message>
    <message>
        <source>The trips from %1 on are read as leaving after noon.</source>
        <translation>Рейси після %1 прочитано як такі, що вирушають після полудня.</translation>
    </message>
    <message>
        <source>The numbers from here on are read as hours, each with the minutes of its departures.</source>
        <translation>Числа далі прочитано як години з хвилинами відправлень.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is read as %n more trip(s).</source>
        <translation>
            <numerusform>%1 прочитано як ще %n рейс.</numerusform>
            <numerusform>%1 прочитано як ще %n рейси.</numerusform>
            <numerusform>%1 прочитано як ще %n рейсів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Not read: the times in %1, such as %2.</source>
        <translation>Не прочитано: час у %1, наприклад %2.</translation>
    </message>
    <message>
        <source>Not read: the text in %1.</source>
        <translation>Не прочитано: текст у %1.</translation>
    </message>
    <message>
        <source>Not read: the date in %1.</source>
        <translation>Не прочитано: дату в %1.</translation>
    </message>
    <message>
        <source>Not read: the time in %1.</source>
        <translation>Не прочитано: час у %1.</translation>
    </message>
    <message>
        <source>The file&apos;s name speaks of days or a season, which was not applied. Check the days of its trips.</source>
        <translation>У назві файлу йдеться про дні чи сезон, але цього не застосовано. Перевірте дні його рейсів.</translation>
    </message>
    <message>
        <source>%1 of work falls on leave or sick days, or outside employment</source>
        <translation>%1 роботи припадає на відпустку, лікарняний або час поза працевлаштуванням</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more of this kind, from here on.</source>
        <translation>
            <numerusform>… і ще %n таке саме далі.</numerusform>
            <numerusform>… і ще %n такі самі далі.</numerusform>
            <numerusform>… і ще %n таких самих далі.</numerusform>
        </translation>
    </message>
    <message>
        <source>Add trips between other places?</source>
        <translation>Додати рейси між іншими пунктами?</translation>
    </message>
    <message>
        <source>They run between %1 and %2, and the open line between %3 and %4.</source>
        <translation>Вони йдуть між %1 і %2, а відкритий маршрут — між %3 і %4.</translation>
    </message>
    <message>
        <source>Add them</source>
        <translation>Додати</translation>
    </message>
    <message>
        <source>Take as departures</source>
        <translation>Узяти як відправлення</translation>
    </message>
    <message>
        <source>Take as their arrivals</source>
        <translation>Узяти як їхні прибуття</translation>
    </message>
    <message>
        <source>Read nothing else</source>
        <translation>Більше нічого не читати</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Узято</translation>
    </message>
    <message>
        <source>Selected cells</source>
        <translation>Виділене</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>З пункту %1</translation>
    </message>
    <message>
        <source>The cells were not taken.</source>
        <translation>Клітинки не взято.</translation>
    </message>
    <message>
        <source>One cell, its departure</source>
        <translation>Одна клітинка, його відправлення</translation>
    </message>
    <message>
        <source>Blue: the way out · orange: the way back · grey: set aside · yellow, with ?: not read</source>
        <translation>Синє: туди · помаранчеве: назад · сіре: відкладено · жовте з ?: не прочитано</translation>
    </message>
    <message>
        <source>The day</source>
        <translation>День</translation>
    </message>
    <message>
        <source>The month</source>
        <translation>Місяць</translation>
    </message>
    <message>
        <source>The times at %1 are left out, as those of a stop beyond the terminals.</source>
        <translation>Час для %1 пропущено, бо це зупинка за кінцевими пунктами.</translation>
    </message>
    <message>
        <source>Set aside: another season</source>
        <translation>Відкладено: інший сезон</translation>
    </message>
    <message>
        <source>%1 is not a number of days.</source>
        <translation>%1 — не кількість днів.</translation>
    </message>
    <message>
        <source>%1 is read as so many calendar days, weekends included.</source>
        <translation>%1 прочитано як кількість календарних днів, разом із вихідними.</translation>
    </message>
    <message>
        <source>The days under %1 are read as those on which a trip does not run.</source>
        <translation>Дні під %1 прочитано як такі, у які рейс не виконується.</translation>
    </message>
    <message>
        <source>%1 and those under it are each read as a departure and its arrival.</source>
        <translation>%1 і клітинки нижче прочитано як відправлення з прибуттям.</translation>
    </message>
    <message>
        <source>a title and its dates, such as Summer=2027-06-01..2027-08-31</source>
        <translation>заголовок і його дати, як-от Літо=2027-06-01..2027-08-31</translation>
    </message>
    <message>
        <source>Of the feed&apos;s dates, those from %1 to %2 are kept.</source>
        <translation>З дат фіду збережено ті, що з %1 до %2.</translation>
    </message>
    <message>
        <source>The line is over the limit of %L1 different trips each way.</source>
        <translation>Маршрут перевищує межу в %L1 різних рейсів у кожен бік.</translation>
    </message>
    <message>
        <source>No trip of the feed runs %1. Does a terminal have further stops?</source>
        <translation>У фіді немає рейсів %1. Можливо, кінцева має ще й інші зупинки?</translation>
    </message>
    <message>
        <source>Holidays are a table with a row for each, like 2027-01-01,New Year,Sun, or an ICS calendar.</source>
        <translation>Свята задають таблицею з рядком для кожного, як-от 2027-01-01,Новий рік,Нд, або календарем ICS.</translation>
    </message>
    <message>
        <source>%1 is not a date, and the file has none.</source>
        <translation>%1 не є датою, і дат у файлі немає.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Файл порожній.</translation>
    </message>
    <message>
        <source>%1 has no date.</source>
        <translation>%1 не має дати.</translation>
    </message>
    <message>
        <source>%1 is listed twice, and runs differently.</source>
        <translation>%1 указано двічі, з різним розкладом.</translation>
    </message>
    <message>
        <source>The file lists no holiday.</source>
        <translation>У файлі немає жодного свята.</translation>
    </message>
    <message>
        <source>%1 is not what a holiday can run as. Write one weekday, such as Sun, or none for no service.</source>
        <translation>%1 не може бути розкладом свята. Впишіть один день тижня, як-от Нд, або «немає», якщо руху немає.</translation>
    </message>
    <message>
        <source>The holidays are over the limit of %L1 dates.</source>
        <translation>Свята перевищують межу в %L1 дат.</translation>
    </message>
    <message>
        <source>%1 is not a date that exists. A calendar writes it like 20270201.</source>
        <translation>Дати %1 не існує. У календарі її пишуть так: 20270201.</translation>
    </message>
    <message>
        <source>Left out: %1, which is cancelled or has no date.</source>
        <translation>Пропущено: %1, бо подію скасовано або вона не має дати.</translation>
    </message>
    <message>
        <source>The calendar has no event with a date.</source>
        <translation>У календарі немає жодної події з датою.</translation>
    </message>
    <message>
        <source>from %1</source>
        <translation>з %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>до %1</translation>
    </message>
    <message>
        <source>except %1</source>
        <translation>крім %1</translation>
    </message>
    <message>
        <source>The trips under %1 are a season: %2.</source>
        <translation>Рейси під заголовком %1 є сезоном: %2.</translation>
    </message>
    <message>
        <source>To keep both as seasons, give the dates of %1. One season may go without, and has all the other dates.</source>
        <translation>Щоб зберегти обидва як сезони, вкажіть дати для %1. Один сезон може бути без дат: йому належать усі інші.</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Дати</translation>
    </message>
    <message>
        <source>No trip runs %1 in the week of %2.</source>
        <translation>На тижні від %2 немає рейсів %1.</translation>
    </message>
    <message>
        <source>In the week of %1: %2</source>
        <translation>На тижні від %1: %2</translation>
    </message>
    <message>
        <source>The last date of any trip is %1.</source>
        <translation>Остання дата рейсів — %1.</translation>
    </message>
    <message>
        <source>The first date of any trip is %1.</source>
        <translation>Перша дата рейсів — %1.</translation>
    </message>
    <message>
        <source>All these dates are holidays with no service.</source>
        <translation>Усі ці дати є святами без руху.</translation>
    </message>
    <message>
        <source>The days and dates of the trips, with the holidays, leave none of them.</source>
        <translation>Дні й дати рейсів разом зі святами не залишають жодної з них.</translation>
    </message>
    <message>
        <source>No trip runs from %1 to %2.</source>
        <translation>З %1 до %2 немає жодного рейсу.</translation>
    </message>
    <message>
        <source>The last date, %1, is before the first, %2.</source>
        <translation>Остання дата, %1, передує першій, %2.</translation>
    </message>
    <message>
        <source>First date</source>
        <translation>Перша дата</translation>
    </message>
    <message>
        <source>Last date</source>
        <translation>Остання дата</translation>
    </message>
    <message>
        <source>Except dates</source>
        <translation>Крім дат</translation>
    </message>
    <message>
        <source>Extra dates</source>
        <translation>Додаткові дати</translation>
    </message>
    <message>
        <source>runs as %1</source>
        <translation>розклад: %1</translation>
    </message>
    <message>
        <source>no service</source>
        <translation>руху немає</translation>
    </message>
    <message>
        <source>a holiday</source>
        <translation>свято</translation>
    </message>
    <message>
        <source>cancelled: %1</source>
        <translation>скасовано: %1</translation>
    </message>
    <message>
        <source>extra: %1</source>
        <translation>додатково: %1</translation>
    </message>
    <message>
        <source>at other times: %1</source>
        <translation>в інший час: %1</translation>
    </message>
    <message>
        <source>no longer running: %1</source>
        <translation>більше не виконуються: %1</translation>
    </message>
    <message>
        <source>running from this date: %1</source>
        <translation>виконуються з цієї дати: %1</translation>
    </message>
    <message>
        <source>the clocks change</source>
        <translation>переведення годинників</translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) unlike the usual plan, to fit the days around it</source>
        <translation>
            <numerusform>%n оборот не за звичайним планом, щоб узгодити із сусідніми днями</numerusform>
            <numerusform>%n обороти не за звичайним планом, щоб узгодити із сусідніми днями</numerusform>
            <numerusform>%n оборотів не за звичайним планом, щоб узгодити із сусідніми днями</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s) unlike the usual plan</source>
        <translation>
            <numerusform>%n оборот не за звичайним планом</numerusform>
            <numerusform>%n обороти не за звичайним планом</numerusform>
            <numerusform>%n оборотів не за звичайним планом</numerusform>
        </translation>
    </message>
    <message>
        <source>The feed runs from %1 to %2, and has no trips on the roster&apos;s other dates.</source>
        <translation>Фід чинний з %1 до %2 і не має рейсів на інші дати графіка.</translation>
    </message>
    <message>
        <source>The project holds one week of its feed, which a roster repeats. Read the feed again for its holidays and seasons.</source>
        <translation>Проєкт містить один тиждень фіду, і графік його повторює. Прочитайте фід знову, щоб урахувати свята й сезони.</translation>
    </message>
    <message>
        <source>a trip does not run on that day of this week</source>
        <translation>рейс не виконується в той день цього тижня</translation>
    </message>
    <message>
        <source>No trip takes a crew there before it, or back after it, within the rules.</source>
        <translation>Жоден рейс не довезе екіпаж туди перед ним чи назад після нього без порушення правил.</translation>
    </message>
    <message numerus="yes">
        <source>No trip takes a crew there or back within the rules for %n run(s), such as %1 on %2.</source>
        <translation>
            <numerusform>Для %n рейсу екіпаж не може дістатися туди чи назад без порушення правил, як-от для %1 (%2).</numerusform>
            <numerusform>Для %n рейсів екіпаж не може дістатися туди чи назад без порушення правил, як-от для %1 (%2).</numerusform>
            <numerusform>Для %n рейсів екіпаж не може дістатися туди чи назад без порушення правил, як-от для %1 (%2).</numerusform>
        </translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>How it differs</source>
        <translation>Чим відрізняється</translation>
    </message>
    <message>
        <source>None</source>
        <comment>days of the week</comment>
        <translation>Немає</translation>
    </message>
    <message>
        <source>%1 ends before it begins.</source>
        <translation>%1 закінчується раніше, ніж починається.</translation>
    </message>
    <message>
        <source>%1 is not a date that exists. Write dates like 2027-02-03, 2027-02-10..2027-02-14.</source>
        <translation>Дати %1 не існує. Пишіть дати так: 2027-02-03, 2027-02-10..2027-02-14.</translation>
    </message>
    <message>
        <source>Click each date. With Shift, all up to it.</source>
        <translation>Клацніть кожну дату. Із Shift — усі до неї.</translation>
    </message>
    <message>
        <source>Pick from a calendar</source>
        <translation>Вибрати в календарі</translation>
    </message>
    <message numerus="yes">
        <source>cancel %n trip(s) on %1</source>
        <translation>
            <numerusform>скасувати %n рейс на %1</numerusform>
            <numerusform>скасувати %n рейси на %1</numerusform>
            <numerusform>скасувати %n рейсів на %1</numerusform>
        </translation>
    </message>
    <message>
        <source>add a trip on %1</source>
        <translation>додати рейс на %1</translation>
    </message>
    <message>
        <source>retime a trip on %1</source>
        <translation>змінити час рейсу на %1</translation>
    </message>
    <message>
        <source>make %1 a holiday</source>
        <translation>зробити %1 святом</translation>
    </message>
    <message>
        <source>make %1 an ordinary day</source>
        <translation>зробити %1 звичайним днем</translation>
    </message>
    <message>
        <source>First mend the timetables</source>
        <translation>Спершу виправте розклади</translation>
    </message>
    <message>
        <source>Cancel a trip…</source>
        <translation>Скасувати рейс…</translation>
    </message>
    <message>
        <source>Add an extra trip…</source>
        <translation>Додати додатковий рейс…</translation>
    </message>
    <message>
        <source>Retime a trip…</source>
        <translation>Змінити час рейсу…</translation>
    </message>
    <message>
        <source>Change the holiday…</source>
        <translation>Змінити свято…</translation>
    </message>
    <message>
        <source>Make it a holiday…</source>
        <translation>Зробити святом…</translation>
    </message>
    <message>
        <source>Make it an ordinary day</source>
        <translation>Зробити звичайним днем</translation>
    </message>
    <message>
        <source>No service</source>
        <translation>Руху немає</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Свята</translation>
    </message>
    <message>
        <source>Runs as</source>
        <translation>Розклад</translation>
    </message>
    <message>
        <source>Pick dates</source>
        <translation>Вибрати дати</translation>
    </message>
    <message>
        <source>The holidays cannot be read.</source>
        <translation>Не вдалося прочитати свята.</translation>
    </message>
    <message>
        <source>Discard the changes to the holidays?</source>
        <translation>Відкинути зміни у святах?</translation>
    </message>
    <message>
        <source>An earlier row has %1 too, with %2.</source>
        <translation>В одному з попередніх рядків теж є %1: %2.</translation>
    </message>
    <message>
        <source>The holidays were added, with these warnings.</source>
        <translation>Свята додано, з такими попередженнями.</translation>
    </message>
    <message>
        <source>Calendars and tables (*.ics *.csv *.tsv *.txt *.xlsx *.xls *.ods)</source>
        <translation>Календарі й таблиці (*.ics *.csv *.tsv *.txt *.xlsx *.xls *.ods)</translation>
    </message>
    <message>
        <source>change the holidays</source>
        <translation>змінити свята</translation>
    </message>
    <message>
        <source>Holiday on %1</source>
        <translation>Свято %1</translation>
    </message>
    <message>
        <source>A new trip, %1</source>
        <translation>Новий рейс, %1</translation>
    </message>
    <message>
        <source>It takes %1.</source>
        <translation>Він триває %1.</translation>
    </message>
    <message>
        <source>Cancel trips on %1</source>
        <translation>Скасування рейсів на %1</translation>
    </message>
    <message>
        <source>Cancel these trips</source>
        <translation>Скасувати ці рейси</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Залишити їх</translation>
    </message>
    <message>
        <source>Click each trip that will not run.</source>
        <translation>Клацніть кожен рейс, який не виконуватиметься.</translation>
    </message>
    <message>
        <source>Extra</source>
        <translation>Додатковий</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Додати</translation>
    </message>
    <message>
        <source>Extra trip on %1</source>
        <translation>Додатковий рейс на %1</translation>
    </message>
    <message>
        <source>Retime</source>
        <translation>Змінити час</translation>
    </message>
    <message>
        <source>Retime a trip on %1</source>
        <translation>Зміна часу рейсу на %1</translation>
    </message>
    <message>
        <source>%1 of trip %2: %3</source>
        <translation>%1, рейс %2: %3</translation>
    </message>
    <message numerus="yes">
        <source>Dates of %n trip(s)</source>
        <translation>
            <numerusform>Дати %n рейсу</numerusform>
            <numerusform>Дати %n рейсів</numerusform>
            <numerusform>Дати %n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>A trip runs on its weekdays from the first date to the last, less the except dates, plus the extra dates. Leave empty what does not apply.</source>
        <translation>Рейс виконується у свої дні тижня від першої дати до останньої, крім дат-винятків, а також у додаткові дати. Непотрібне залиште порожнім.</translation>
    </message>
    <message>
        <source>Each keeps its own</source>
        <translation>У кожного лишаються свої</translation>
    </message>
    <message>
        <source>The week before</source>
        <translation>Попередній тиждень</translation>
    </message>
    <message>
        <source>The week after</source>
        <translation>Наступний тиждень</translation>
    </message>
    <message>
        <source>A usual week.</source>
        <translation>Звичайний тиждень.</translation>
    </message>
    <message>
        <source>Weeks of the year</source>
        <translation>Тижні року</translation>
    </message>
    <message>
        <source>No trip runs in this week.</source>
        <translation>Цього тижня рейсів немає.</translation>
    </message>
    <message>
        <source>Another season than most of the year.</source>
        <translation>Інший сезон, ніж більшу частину року.</translation>
    </message>
    <message>
        <source>First in a date</source>
        <translation>Першим у даті стоїть</translation>
    </message>
    <message>
        <source>Like 2027-06-01..2027-08-31</source>
        <translation>Як-от 2027-06-01..2027-08-31</translation>
    </message>
    <message>
        <source>Dates of %1</source>
        <translation>Дати для %1</translation>
    </message>
    <message>
        <source>Show first the week of</source>
        <translation>Спершу показати тиждень від</translation>
    </message>
    <message>
        <source>Choose the feed…</source>
        <translation>Вибрати фід…</translation>
    </message>
    <message>
        <source>Read it</source>
        <translation>Прочитати</translation>
    </message>
    <message>
        <source>Read %1 again?</source>
        <translation>Прочитати %1 знову?</translation>
    </message>
    <message>
        <source>The feed is no longer at %1.</source>
        <translation>Фіду вже немає за шляхом %1.</translation>
    </message>
    <message>
        <source>Its trips replace those in the timetables, with any that you changed there. Trips that come again keep their pins and crews. You can undo this.</source>
        <translation>Його рейси замінять рейси в розкладах разом з вашими змінами в них. Рейси, що лишилися у фіді, збережуть закріплення й екіпажі. Цю дію можна скасувати.</translation>
    </message>
    <message>
        <source>The feed was read, with these warnings.</source>
        <translation>Фід прочитано, з такими попередженнями.</translation>
    </message>
    <message>
        <source>This project holds one week of its feed, without holidays and seasons.</source>
        <translation>Цей проєкт містить один тиждень фіду, без свят і сезонів.</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Не зараз</translation>
    </message>
    <message>
        <source>Read the feed again…</source>
        <translation>Прочитати фід знову…</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), %1 runs in the week of %2: %3</source>
        <translation>
            <numerusform>%n рейс, відправлень на тижні від %2: %1. %3</numerusform>
            <numerusform>%n рейси, відправлень на тижні від %2: %1. %3</numerusform>
            <numerusform>%n рейсів, відправлень на тижні від %2: %1. %3</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a date to change its trips.</source>
        <translation>Клацніть дату, щоб змінити її рейси.</translation>
    </message>
    <message>
        <source>Dates…</source>
        <translation>Дати…</translation>
    </message>
    <message numerus="yes">
        <source>change the dates of %n trip(s)</source>
        <translation>
            <numerusform>змінити дати %n рейсу</numerusform>
            <numerusform>змінити дати %n рейсів</numerusform>
            <numerusform>змінити дати %n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>Holidays…</source>
        <translation>Свята…</translation>
    </message>
    <message>
        <source>%1 is not a date that exists. Write it in full, like 2027-02-01.</source>
        <translation>Дати %1 не існує. Пишіть її повністю, як-от 2027-02-01.</translation>
    </message>
    <message>
        <source>Choose its folder…</source>
        <translation>Вибрати його теку…</translation>
    </message>
    <message>
        <source>Trip %1 does not run in the week of %2.</source>
        <translation>Рейс %1 не виконується на тижні від %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s), with dates</source>
        <translation>
            <numerusform>%n рейс, з датами</numerusform>
            <numerusform>%n рейси, з датами</numerusform>
            <numerusform>%n рейсів, з датами</numerusform>
        </translation>
    </message>
    <message>
        <source>places such as Alder,Brook</source>
        <translation>пункти, наприклад Alder,Brook</translation>
    </message>
    <message>
        <source>--gtfs takes no other file.</source>
        <translation>З --gtfs інших файлів не подають.</translation>
    </message>
    <message>
        <source>Give a table of trips with From and To columns, several timetables, a project, or --gtfs.</source>
        <translation>Дайте таблицю рейсів зі стовпцями «Звідки» й «Куди», кілька розкладів, проєкт або --gtfs.</translation>
    </message>
    <message>
        <source>%1 is taken for %2. To keep them apart, give --no-merge-places.</source>
        <translation>%1 вважаємо за %2. Щоб лишити їх окремими, додайте --no-merge-places.</translation>
    </message>
    <message>
        <source>The company has no trips yet.</source>
        <translation>Компанія ще не має рейсів.</translation>
    </message>
    <message>
        <source>A line has transfers only if it is given --depots.</source>
        <translation>Маршрут має переїзди, лише коли задано --depots.</translation>
    </message>
    <message>
        <source>--depot is for a single line. A company&apos;s crews belong to its --depots.</source>
        <translation>--depot стосується одного маршруту. Екіпажі компанії належать до її --depots.</translation>
    </message>
    <message>
        <source>The company has no line between %1 and %2.</source>
        <translation>Компанія не має маршруту між %1 і %2.</translation>
    </message>
    <message>
        <source>%1 is for a single line, and this project is a company.</source>
        <translation>%1 стосується одного маршруту, а цей проєкт — компанія.</translation>
    </message>
    <message>
        <source>The company has several lines. Name one with --from and --to.</source>
        <translation>Компанія має кілька маршрутів. Назвіть один через --from і --to.</translation>
    </message>
    <message>
        <source>This is a GTFS feed. Give it as --gtfs FEED --from STOP --to STOP, or with --depots.</source>
        <translation>Це фід GTFS. Подайте його як --gtfs FEED --from STOP --to STOP або з --depots.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Маршрут</translation>
    </message>
    <message>
        <source>Each figure is that of the line&apos;s own plan. For its round trips and its proof, name the line with --from and --to.</source>
        <translation>Кожне число взято з власного плану маршруту. Щоб побачити його обороти й доведення, назвіть маршрут через --from і --to.</translation>
    </message>
    <message>
        <source>%1 is not a depot. Write %2.</source>
        <translation>%1 не є депо. Напишіть %2.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n trip(s) that are not by bus.</source>
        <translation>
            <numerusform>Пропущено %n неавтобусний рейс.</numerusform>
            <numerusform>Пропущено %n неавтобусні рейси.</numerusform>
            <numerusform>Пропущено %n неавтобусних рейсів.</numerusform>
        </translation>
    </message>
    <message>
        <source>The trips begin and end at more places than the limit of %L1. Choose fewer routes.</source>
        <translation>Рейси починаються й закінчуються в більшій кількості пунктів, ніж межа %L1. Оберіть менше маршрутів.</translation>
    </message>
    <message>
        <source>The feed has no trip by bus on these routes.</source>
        <translation>На цих маршрутах у фіді немає автобусних рейсів.</translation>
    </message>
    <message>
        <source>Nothing says between which places these trips run. Give them columns From and To, or a title like Alder – Brook.</source>
        <translation>Ніде не сказано, між якими пунктами ходять ці рейси. Додайте стовпці «Звідки» й «Куди» або заголовок, як-от Вільхове – Струмок.</translation>
    </message>
    <message>
        <source>The file has no travel time. It needs a row for each, like Alder,Brook,0:45.</source>
        <translation>У файлі немає часу переїздів. Для кожного потрібен рядок, як-от Вільхове,Струмок,0:45.</translation>
    </message>
    <message>
        <source>There are two times between %1 and %2. The longer, %3, serves both ways.</source>
        <translation>Між %1 і %2 задано два часи. В обидва боки діє довший, %3.</translation>
    </message>
    <message>
        <source>%1 is not a travel time. Write it like 0:45.</source>
        <translation>%1 не є часом переїзду. Напишіть його як 0:45.</translation>
    </message>
    <message>
        <source>There is no place %1. The places are: %2.</source>
        <translation>Пункту %1 немає. Є такі пункти: %2.</translation>
    </message>
    <message>
        <source>%1 loop</source>
        <translation>%1, кільце</translation>
    </message>
    <message>
        <source>No depot can reach %1, so the trips there have no crew. Give a travel time, such as from %2 to %3.</source>
        <translation>З жодного депо не дістатися до %1, тож рейси там без екіпажу. Задайте час переїзду, наприклад від %2 до %3.</translation>
    </message>
    <message>
        <source>The company has %L1 places, over the limit of %L2.</source>
        <translation>Пунктів у компанії: %L1, а межа — %L2.</translation>
    </message>
    <message>
        <source>The company has %L1 depots, over the limit of %L2.</source>
        <translation>Депо в компанії: %L1, а межа — %L2.</translation>
    </message>
    <message>
        <source>The company has %L1 lines, over the limit of %L2.</source>
        <translation>Маршрутів у компанії: %L1, а межа — %L2.</translation>
    </message>
    <message>
        <source>The company has no depot yet.</source>
        <translation>Компанія ще не має депо.</translation>
    </message>
    <message>
        <source>A loop has no trips to pair. Its runs are joined into the company&apos;s round trips.</source>
        <translation>На кільці немає рейсів для пар. Його рейси об&apos;єднано в обороти компанії.</translation>
    </message>
    <message>
        <source>No depot can reach this line. Give a travel time to it, or make one of its ends a depot.</source>
        <translation>До цього маршруту не дістатися з жодного депо. Задайте час переїзду до нього або зробіть один з його кінців депо.</translation>
    </message>
    <message>
        <source>The company has %L1 runs on %2, over the limit of %L3 a day.</source>
        <translation>Рейсів компанії на %2: %L1, а межа — %L3 на день.</translation>
    </message>
    <message>
        <source>The roster would have %L1 runs, over the limit of %L2. Choose fewer days.</source>
        <translation>Рейсів у графіку було б %L1, а межа — %L2. Оберіть менше днів.</translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) together, %1 apart</source>
        <translation>
            <numerusform>%n екіпаж разом, %1 нарізно</numerusform>
            <numerusform>%n екіпажі разом, %1 нарізно</numerusform>
            <numerusform>%n екіпажів разом, %1 нарізно</numerusform>
        </translation>
    </message>
    <message>
        <source>These names differ only by case, accents or spaces: %1</source>
        <translation>Ці назви різняться лише регістром, діакритикою чи пробілами: %1</translation>
    </message>
    <message>
        <source>Crews come to %1 from the depot at %2. The transfer of %3 each way counts as time away.</source>
        <translation>Екіпажі їдуть до пункту %1 з депо %2. Переїзд по %3 в кожен бік входить у відсутність.</translation>
    </message>
    <message>
        <source>Rides take %1, and transfers %2.</source>
        <translation>Поїздки пасажиром займають %1, переїзди — %2.</translation>
    </message>
    <message numerus="yes">
        <source>%1 for %n run(s)</source>
        <translation>
            <numerusform>%1 на %n рейс</numerusform>
            <numerusform>%1 на %n рейси</numerusform>
            <numerusform>%1 на %n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>Transfer, %1 to %2: %3</source>
        <translation>Переїзд, з %1 до %2: %3</translation>
    </message>
    <message>
        <source>No crew can get to it and home again within the rules.</source>
        <translation>Жоден екіпаж не може дістатися до нього й повернутися за правилами.</translation>
    </message>
    <message>
        <source>Roster, %1, %2 to %3</source>
        <translation>Графік змінності, %1, з %2 до %3</translation>
    </message>
    <message numerus="yes">
        <source>No crew can drive %n run(s) and get home within the rules, such as %1 on %2.</source>
        <translation>
            <numerusform>Жоден екіпаж не може виконати %n рейс і повернутися за правилами, як-от %1 на %2.</numerusform>
            <numerusform>Жоден екіпаж не може виконати %n рейси й повернутися за правилами, як-от %1 на %2.</numerusform>
            <numerusform>Жоден екіпаж не може виконати %n рейсів і повернутися за правилами, як-от %1 на %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>The trips that cause the most: %1.</source>
        <translation>Найбільше їх через рейси: %1.</translation>
    </message>
    <message>
        <source>Transfer</source>
        <translation>Переїзд</translation>
    </message>
    <message>
        <source>Rides and transfers</source>
        <translation>Поїздки й переїзди</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Рейсів</translation>
    </message>
    <message>
        <source>The feed has no stop for %1, so it is added without coordinates.</source>
        <translation>У фіді немає зупинки для %1, тож її додано без координат.</translation>
    </message>
    <message>
        <source>%1 of work belongs to another depot</source>
        <translation>%1 роботи належить іншому депо</translation>
    </message>
    <message>
        <source>%1 of driving is on a line that the crew may not drive</source>
        <translation>%1 керування припадає на маршрут, недозволений екіпажу</translation>
    </message>
    <message>
        <source>The company&apos;s round trips</source>
        <translation>Обороти компанії</translation>
    </message>
    <message numerus="yes">
        <source>%n round trip(s)</source>
        <translation>
            <numerusform>%n оборот</numerusform>
            <numerusform>%n обороти</numerusform>
            <numerusform>%n оборотів</numerusform>
        </translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Очікування</translation>
    </message>
    <message numerus="yes">
        <source>The week has %n round trip(s), and the longest takes %1.</source>
        <translation>
            <numerusform>У тижні %n оборот, найдовший триває %1.</numerusform>
            <numerusform>У тижні %n обороти, найдовший триває %1.</numerusform>
            <numerusform>У тижні %n оборотів, найдовший триває %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Places and depots…</source>
        <translation>Пункти й депо…</translation>
    </message>
    <message>
        <source>Travel times…</source>
        <translation>Час переїздів…</translation>
    </message>
    <message>
        <source>Add a line</source>
        <translation>Додати маршрут</translation>
    </message>
    <message>
        <source>It has a depot</source>
        <translation>Тут є депо</translation>
    </message>
    <message>
        <source>Choose a place, or type a new one. A loop has the same place twice. All lines share the crews of the depots.</source>
        <translation>Оберіть пункт або введіть новий. У кільця двічі той самий пункт. Екіпажі депо спільні для всіх маршрутів.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Нічого не змінено.</translation>
    </message>
    <message>
        <source>add a line</source>
        <translation>додати маршрут</translation>
    </message>
    <message>
        <source>remove the line %1</source>
        <translation>вилучити маршрут %1</translation>
    </message>
    <message>
        <source>What does sharing the crews save?</source>
        <translation>Що заощаджують спільні екіпажі?</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Маршрути</translation>
    </message>
    <message>
        <source>The fewest crews that a short search found for a fortnight: with all lines sharing them, and with crews of its own for each line. Neither number is proved the least.</source>
        <translation>Найменше екіпажів, яке знайшов короткий пошук на два тижні: коли вони спільні для всіх маршрутів і коли кожен маршрут має власні. Не доведено, що менше не можна.</translation>
    </message>
    <message>
        <source>Add line</source>
        <translation>Додати маршрут</translation>
    </message>
    <message>
        <source>Counting crews…</source>
        <translation>Рахуємо екіпажі…</translation>
    </message>
    <message>
        <source>Longest away</source>
        <translation>Найдовше</translation>
    </message>
    <message>
        <source>Places and depots</source>
        <translation>Пункти й депо</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Пункт</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Часовий пояс</translation>
    </message>
    <message>
        <source>Merge them</source>
        <translation>Об&apos;єднати їх</translation>
    </message>
    <message>
        <source>Add a depot elsewhere…</source>
        <translation>Додати депо деінде…</translation>
    </message>
    <message>
        <source>The name of a depot from which no trip runs</source>
        <translation>Назва депо, з якого немає рейсів</translation>
    </message>
    <message>
        <source>Tick at least one depot.</source>
        <translation>Позначте хоча б одне депо.</translation>
    </message>
    <message>
        <source>change the places</source>
        <translation>змінити пункти</translation>
    </message>
    <message>
        <source>Travel times</source>
        <translation>Час переїздів</translation>
    </message>
    <message>
        <source>How long a crew takes between two places without a trip, either way. ≈ marks an estimate from the distance, and bold a time that you gave. Type a time like 0:25 to correct one, or clear it to have it worked out.</source>
        <translation>Скільки екіпаж їде між двома пунктами без рейсу, у будь-який бік. ≈ позначає оцінку за відстанню, а жирний шрифт — заданий вами час. Введіть час, як-от 0:25, щоб виправити його, або зітріть, щоб його було обчислено.</translation>
    </message>
    <message>
        <source>change the travel times</source>
        <translation>змінити час переїздів</translation>
    </message>
    <message>
        <source>no way is known.</source>
        <translation>шлях невідомий.</translation>
    </message>
    <message>
        <source>%1, as you gave it.</source>
        <translation>%1, як ви задали.</translation>
    </message>
    <message>
        <source>%1, as the quickest trip takes.</source>
        <translation>%1, як найшвидший рейс.</translation>
    </message>
    <message>
        <source>%1, estimated at 1.4 times the straight distance and 50 km/h.</source>
        <translation>%1, оцінка: 1,4 відстані по прямій за швидкості 50 км/год.</translation>
    </message>
    <message>
        <source>%1 by way of %2, in part estimated.</source>
        <translation>%1 через %2, частково за оцінкою.</translation>
    </message>
    <message>
        <source>%1 by way of %2.</source>
        <translation>%1 через %2.</translation>
    </message>
    <message>
        <source>That is quicker than the %1 that you gave.</source>
        <translation>Це швидше за %1, які ви задали.</translation>
    </message>
    <message>
        <source>Add to the open project</source>
        <translation>Додати до відкритого проєкту</translation>
    </message>
    <message>
        <source>Open as a new project</source>
        <translation>Відкрити як новий проєкт</translation>
    </message>
    <message>
        <source>Import a company</source>
        <translation>Імпорт компанії</translation>
    </message>
    <message>
        <source>Only one line…</source>
        <translation>Лише один маршрут…</translation>
    </message>
    <message>
        <source>Depots, where crews are based</source>
        <translation>Депо, де базуються екіпажі</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Усі</translation>
    </message>
    <message numerus="yes">
        <source>%n line(s)</source>
        <translation>
            <numerusform>%n маршрут</numerusform>
            <numerusform>%n маршрути</numerusform>
            <numerusform>%n маршрутів</numerusform>
        </translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Туди</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s)</source>
        <translation>
            <numerusform>%n рейс</numerusform>
            <numerusform>%n рейси</numerusform>
            <numerusform>%n рейсів</numerusform>
        </translation>
    </message>
    <message>
        <source>Add as another line…</source>
        <translation>Додати як інший маршрут…</translation>
    </message>
    <message>
        <source>All its lines, as a company…</source>
        <translation>Усі маршрути, як компанію…</translation>
    </message>
    <message>
        <source>Runs without a partner are joined into the company&apos;s round trips.</source>
        <translation>Рейси без пари об&apos;єднано в обороти компанії.</translation>
    </message>
    <message>
        <source>Show them</source>
        <translation>Показати їх</translation>
    </message>
    <message>
        <source>import lines</source>
        <translation>імпортувати маршрути</translation>
    </message>
    <message>
        <source>%1 can be recovered as it was at %2.</source>
        <translation>%1 можна відновити станом на %2.</translation>
    </message>
    <message>
        <source>&amp;Company</source>
        <translation>&amp;Компанія</translation>
    </message>
    <message>
        <source>Add a line…</source>
        <translation>Додати маршрут…</translation>
    </message>
    <message>
        <source>Import lines…</source>
        <translation>Імпортувати маршрути…</translation>
    </message>
    <message>
        <source>Remove this line</source>
        <translation>Вилучити цей маршрут</translation>
    </message>
    <message>
        <source>A company of several lines</source>
        <translation>Компанія з кількох маршрутів</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Компанія</translation>
    </message>
    <message>
        <source>None</source>
        <comment>of the routes</comment>
        <translation>Жодного</translation>
    </message>
    <message>
        <source>A crew waits at least %1 between two trips.</source>
        <translation>Між двома рейсами екіпаж чекає щонайменше %1.</translation>
    </message>
    <message>
        <source>A crew waits at least %1 between two trips, and rests %2 after every round trip.</source>
        <translation>Між двома рейсами екіпаж чекає щонайменше %1, а після кожного обороту відпочиває %2.</translation>
    </message>
    <message>
        <source>The trips that cause the most riding and transfer</source>
        <translation>Рейси, через які найбільше поїздок пасажиром і переїздів</translation>
    </message>
    <message>
        <source>The column %1 holds distances. Give the time of each, like 0:45.</source>
        <translation>У стовпці %1 відстані. Задайте для кожної час, як-от 0:45.</translation>
    </message>
    <message>
        <source>The project has this line. Imported trips are added to its own.</source>
        <translation>Цей маршрут уже є в проєкті. Імпортовані рейси буде додано до його власних.</translation>
    </message>
    <message>
        <source>To open it as a new project, tick at least one depot.</source>
        <translation>Щоб відкрити як новий проєкт, позначте хоча б одне депо.</translation>
    </message>
    <message>
        <source>The project has no roster to repair.</source>
        <translation>У проєкті немає графіка, який можна виправити.</translation>
    </message>
    <message>
        <source>%1: No roster holds %2. The rosters are: %3.</source>
        <translation>%1: жоден графік не містить дати %2. Наявні графіки: %3.</translation>
    </message>
    <message>
        <source>%1: %2 is before --from, and earlier days stay as they are.</source>
        <translation>%1: дата %2 раніша за --from, а попередні дні не змінюються.</translation>
    </message>
    <message>
        <source>%1: There is no trip %2.</source>
        <translation>%1: рейсу %2 немає.</translation>
    </message>
    <message>
        <source>%1: Trip %2 does not run on %3.</source>
        <translation>%1: рейс %2 не виконується %3.</translation>
    </message>
    <message>
        <source>%1: Several trips are called %2. Give the id of one: %3.</source>
        <translation>%1: кілька рейсів мають назву %2. Укажіть ідентифікатор одного: %3.</translation>
    </message>
    <message>
        <source>Give the first date that may change as --from YYYY-MM-DD.</source>
        <translation>Укажіть першу дату, яку можна змінювати: --from РРРР-ММ-ДД.</translation>
    </message>
    <message>
        <source>--fit-crews needs a list of crews. Give one with --crews.</source>
        <translation>Для --fit-crews потрібен список екіпажів. Укажіть його через --crews.</translation>
    </message>
    <message>
        <source>The roster is out of date: its trips, rules or crews have changed since it was made.</source>
        <translation>Графік застарів: відколи його складено, змінилися рейси, правила або екіпажі.</translation>
    </message>
    <message>
        <source>Give --fit-crews or --fewest-crews, not both.</source>
        <translation>Укажіть або --fit-crews, або --fewest-crews.</translation>
    </message>
    <message>
        <source>%1: Several crews are called %2. Give the staff number of one: %3.</source>
        <translation>%1: кілька екіпажів мають назву %2. Укажіть табельний номер одного: %3.</translation>
    </message>
    <message>
        <source>%1 is not a number of hours a week. Write it like 40 or 37:30.</source>
        <translation>%1 — не кількість годин на тиждень. Пишіть так: 40 або 37:30.</translation>
    </message>
    <message>
        <source>Another crew has the staff number %1.</source>
        <translation>Табельний номер %1 уже має інший екіпаж.</translation>
    </message>
    <message>
        <source>the fewest possible for these round trips</source>
        <translation>найменше можливе для цих оборотів</translation>
    </message>
    <message>
        <source>these round trips need at least %1</source>
        <translation>для цих оборотів потрібно щонайменше %1</translation>
    </message>
    <message>
        <source>in place of %1</source>
        <translation>замість %1</translation>
    </message>
    <message>
        <source>%1 more in %2</source>
        <translation>ще %1 у депо %2</translation>
    </message>
    <message numerus="yes">
        <source>%1 with %n crew(s), the fewest that were found; %2 with %3 on the shortest plan.</source>
        <translation>
            <numerusform>%1 з %n екіпажем, найменше зі знайденого; %2 з %3 за найкоротшим планом.</numerusform>
            <numerusform>%1 з %n екіпажами, найменше зі знайденого; %2 з %3 за найкоротшим планом.</numerusform>
            <numerusform>%1 з %n екіпажами, найменше зі знайденого; %2 з %3 за найкоротшим планом.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 with your crews, on the shortest plan.</source>
        <translation>%1 з вашими екіпажами, за найкоротшим планом.</translation>
    </message>
    <message>
        <source>%1 with your crews; %2 with %3.</source>
        <translation>%1 з вашими екіпажами; %2, якщо буде %3.</translation>
    </message>
    <message>
        <source>The shortest time away</source>
        <translation>Найкоротша відсутність</translation>
    </message>
    <message>
        <source>Fit my crews</source>
        <translation>Під мої екіпажі</translation>
    </message>
    <message>
        <source>The fewest crews</source>
        <translation>Найменше екіпажів</translation>
    </message>
    <message numerus="yes">
        <source>Whatever the plan, the runs need at least %n crew(s).</source>
        <translation>
            <numerusform>За будь-якого плану для цих рейсів потрібен щонайменше %n екіпаж.</numerusform>
            <numerusform>За будь-якого плану для цих рейсів потрібно щонайменше %n екіпажі.</numerusform>
            <numerusform>За будь-якого плану для цих рейсів потрібно щонайменше %n екіпажів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Longest time away: %1</source>
        <translation>Найдовша відсутність: %1</translation>
    </message>
    <message>
        <source>Wishes for a day off that are met: %1 of %2.</source>
        <translation>Виконано побажань щодо вихідного: %1 з %2.</translation>
    </message>
    <message numerus="yes">
        <source>%n more crew(s) in %1</source>
        <translation>
            <numerusform>на %n екіпаж більше в депо %1</numerusform>
            <numerusform>на %n екіпажі більше в депо %1</numerusform>
            <numerusform>на %n екіпажів більше в депо %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) fewer in %1</source>
        <translation>
            <numerusform>на %n екіпаж менше в депо %1</numerusform>
            <numerusform>на %n екіпажі менше в депо %1</numerusform>
            <numerusform>на %n екіпажів менше в депо %1</numerusform>
        </translation>
    </message>
    <message>
        <source>the same crews</source>
        <translation>стільки ж екіпажів</translation>
    </message>
    <message>
        <source>Everything is covered.</source>
        <translation>Усю роботу розподілено.</translation>
    </message>
    <message>
        <source>Uncovered round trips: %1.</source>
        <translation>Оборотів без екіпажу: %1.</translation>
    </message>
    <message>
        <source>Nothing changes.</source>
        <translation>Нічого не зміниться.</translation>
    </message>
    <message>
        <source>Changes: %1. Round trips that change crew: %2. Crews to tell: %3.</source>
        <translation>Змін: %1. Оборотів, що переходять до іншого екіпажу: %2. Екіпажів, яких треба попередити: %3.</translation>
    </message>
    <message>
        <source>By depot</source>
        <translation>За депо</translation>
    </message>
    <message>
        <source>Homeward makes rosters of four weeks for many plans, which takes a while.</source>
        <translation>Homeward складає чотиритижневі графіки для багатьох планів, і це триває певний час.</translation>
    </message>
    <message>
        <source>No longer plan was found to need fewer crews.</source>
        <translation>Не знайдено довшого плану, якому треба менше екіпажів.</translation>
    </message>
    <message>
        <source>Each point is a plan with the crews that were found for four weeks. Click one to adopt it: that fixes the depot of every trip.</source>
        <translation>Кожна точка — план з екіпажами, знайденими для чотирьох тижнів. Клацніть точку, щоб прийняти план: це закріпить депо кожного рейсу.</translation>
    </message>
    <message>
        <source>Against the total</source>
        <translation>Проти сумарної</translation>
    </message>
    <message>
        <source>Against the crews</source>
        <translation>Проти екіпажів</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>близько %1</translation>
    </message>
    <message>
        <source>It would take %1.</source>
        <translation>Знадобиться %1.</translation>
    </message>
    <message>
        <source>Staff number</source>
        <translation>Табельний номер</translation>
    </message>
    <message>
        <source>Hours a week</source>
        <translation>Годин на тиждень</translation>
    </message>
    <message>
        <source>Wishes off</source>
        <translation>Бажані вихідні</translation>
    </message>
    <message>
        <source>The plan as it is shown. Each depot may need other crews than it has.</source>
        <translation>План, який показано. Депо може знадобитися інша кількість екіпажів, ніж воно має.</translation>
    </message>
    <message>
        <source>The shortest plan that is found to be covered by the listed crews, at their own depots.</source>
        <translation>Найкоротший зі знайдених планів, який виконують екіпажі зі списку у своїх депо.</translation>
    </message>
    <message>
        <source>The plan that is found to need the fewest crews, within the longest time away that the rules allow. With no such limit, it is as short as the plan that is shown.</source>
        <translation>План, якому з-поміж знайдених треба найменше екіпажів, у межах найдовшої відсутності, яку дозволяють правила. Без такої межі він такий самий короткий, як показаний.</translation>
    </message>
    <message>
        <source>Plan for</source>
        <translation>Мета плану</translation>
    </message>
    <message>
        <source>Show the changes</source>
        <translation>Показати зміни</translation>
    </message>
    <message>
        <source>Earlier days stay as they are. From this one on, the round trips are those of a new plan, which may change many.</source>
        <translation>Попередні дні не змінюються. Від цього дня обороти беруться з нового плану, і змін може бути багато.</translation>
    </message>
    <message>
        <source>plan the roster again</source>
        <translation>перепланувати графік</translation>
    </message>
    <message>
        <source>Plan again…</source>
        <translation>Перепланувати…</translation>
    </message>
    <message>
        <source>Fitting the plan to your crews…</source>
        <translation>План підбирається під ваші екіпажі…</translation>
    </message>
    <message>
        <source>The plan now has other round trips. To take them, choose Plan again.</source>
        <translation>Тепер план має інші обороти. Щоб узяти їх, виберіть «Перепланувати».</translation>
    </message>
    <message>
        <source>%1, with some work uncovered; %2 with %3.</source>
        <translation>%1, частина роботи без екіпажу; %2, якщо буде %3.</translation>
    </message>
    <message>
        <source>Calendars written to %1: %2.</source>
        <translation>Календарів записано в %1: %2.</translation>
    </message>
    <message>
        <source>--print plan needs a single line, and a roster that follows its plan.</source>
        <translation>Для --print plan потрібен один маршрут і графік, що відповідає його плану.</translation>
    </message>
    <message>
        <source>Could take it too</source>
        <translation>Теж може взяти</translation>
    </message>
    <message>
        <source>Could take only a part. %1</source>
        <translation>Може взяти лише частину. %1</translation>
    </message>
    <message>
        <source>Nobody to ring</source>
        <translation>Нікому не треба дзвонити</translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) to ring</source>
        <translation>
            <numerusform>Подзвонити %n екіпажу</numerusform>
            <numerusform>Подзвонити %n екіпажам</numerusform>
            <numerusform>Подзвонити %n екіпажам</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Calls out %n crew(s) on standby.</source>
        <translation>
            <numerusform>Викликає з резерву %n екіпаж.</numerusform>
            <numerusform>Викликає з резерву %n екіпажі.</numerusform>
            <numerusform>Викликає з резерву %n екіпажів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nobody loses a day off.</source>
        <translation>Ніхто не втрачає вихідного.</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) off lost.</source>
        <translation>
            <numerusform>Втрачено %n вихідний.</numerusform>
            <numerusform>Втрачено %n вихідні.</numerusform>
            <numerusform>Втрачено %n вихідних.</numerusform>
        </translation>
    </message>
    <message>
        <source>on standby until %1</source>
        <translation>у резерві до %1</translation>
    </message>
    <message>
        <source>signs off</source>
        <translation>завершує зміну</translation>
    </message>
    <message>
        <source>waits until %2 in %1</source>
        <translation>чекає до %2: %1</translation>
    </message>
    <message>
        <source>drives %1 until %2</source>
        <translation>веде %1 до %2</translation>
    </message>
    <message>
        <source>travels to %1 until %2</source>
        <translation>їде до %2: %1</translation>
    </message>
    <message>
        <source>rests in %1</source>
        <translation>відпочиває: %1</translation>
    </message>
    <message>
        <source>free to be called</source>
        <translation>можна викликати</translation>
    </message>
    <message>
        <source>at home until %1</source>
        <translation>удома до %1</translation>
    </message>
    <message>
        <source>rests at home</source>
        <translation>відпочиває вдома</translation>
    </message>
    <message>
        <source>On the road</source>
        <translation>У дорозі</translation>
    </message>
    <message>
        <source>Resting away</source>
        <translation>Відпочинок не вдома</translation>
    </message>
    <message>
        <source>Standby</source>
        <translation>Резерв</translation>
    </message>
    <message>
        <source>At home</source>
        <translation>Удома</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Відсутні</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Скасовано</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Не вдається створити теку.</translation>
    </message>
    <message>
        <source>Other work</source>
        <translation>Інша робота</translation>
    </message>
    <message>
        <source>All hours</source>
        <translation>Усього годин</translation>
    </message>
    <message>
        <source>Night hours</source>
        <translation>Нічні години</translation>
    </message>
    <message>
        <source>Weekend hours</source>
        <translation>Години у вихідні</translation>
    </message>
    <message>
        <source>Holiday hours</source>
        <translation>Святкові години</translation>
    </message>
    <message>
        <source>Nights away</source>
        <translation>Ночі не вдома</translation>
    </message>
    <message>
        <source>Over the contract</source>
        <translation>Понад договір</translation>
    </message>
    <message>
        <source>Contract</source>
        <translation>За договором</translation>
    </message>
    <message>
        <source>Would drive %1 in the shift, over %2</source>
        <translation>Керування за зміну було б %1, понад %2</translation>
    </message>
    <message>
        <source>Would have a shift of %1, over %2</source>
        <translation>Зміна тривала б %1, понад %2</translation>
    </message>
    <message>
        <source>May not drive that line</source>
        <translation>Не працює на цьому маршруті</translation>
    </message>
    <message>
        <source>With it, %1</source>
        <translation>Тоді %1</translation>
    </message>
    <message>
        <source>%1 (the limit is %2)</source>
        <translation>%1 (межа — %2)</translation>
    </message>
    <message>
        <source>Ill until %1</source>
        <translation>На лікарняному до %1</translation>
    </message>
    <message>
        <source>On leave until %1</source>
        <translation>У відпустці до %1</translation>
    </message>
    <message>
        <source>Not employed then</source>
        <translation>Тоді не працює в компанії</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Ранкова</translation>
    </message>
    <message>
        <source>Middle and late</source>
        <translation>Денна й вечірня</translation>
    </message>
    <message>
        <source>on standby</source>
        <translation>у резерві</translation>
    </message>
    <message>
        <source>rides %1</source>
        <translation>пасажиром %1</translation>
    </message>
    <message>
        <source>transfer</source>
        <translation>переїзд</translation>
    </message>
    <message>
        <source>Rests in %1</source>
        <translation>Відпочинок: %1</translation>
    </message>
    <message>
        <source>no work</source>
        <translation>без роботи</translation>
    </message>
    <message>
        <source>ill</source>
        <translation>лікарняний</translation>
    </message>
    <message>
        <source>on leave</source>
        <translation>відпустка</translation>
    </message>
    <message>
        <source>No crew can get there and back within the rules</source>
        <translation>Жоден екіпаж не дістанеться туди й назад за правилами</translation>
    </message>
    <message>
        <source>The work is locked</source>
        <translation>Роботу заблоковано</translation>
    </message>
    <message>
        <source>Would rest %1, and needs %2</source>
        <translation>Відпочинок був би %1, а треба %2</translation>
    </message>
    <message>
        <source>Leaves it uncovered</source>
        <translation>Лишиться непокритим</translation>
    </message>
    <message>
        <source>May take it</source>
        <translation>Може взяти</translation>
    </message>
    <message>
        <source>May swap it for %1</source>
        <translation>Може обміняти на %1</translation>
    </message>
    <message>
        <source>A crew needs a name.</source>
        <translation>Екіпажу потрібна назва.</translation>
    </message>
    <message>
        <source>Another crew has this name or number. To tell two of one name apart, give each a staff number.</source>
        <translation>Інший екіпаж має таку назву або номер. Щоб розрізнити два з однаковою назвою, дайте кожному табельний номер.</translation>
    </message>
    <message numerus="yes">
        <source>delete %n crew(s)</source>
        <translation>
            <numerusform>видалити %n екіпаж</numerusform>
            <numerusform>видалити %n екіпажі</numerusform>
            <numerusform>видалити %n екіпажів</numerusform>
        </translation>
    </message>
    <message>
        <source>Row %1, %2: %3 This cell is not saved until it is mended.</source>
        <translation>Рядок %1, %2: %3 Цю клітинку не буде збережено, доки її не виправлять.</translation>
    </message>
    <message>
        <source>add a crew</source>
        <translation>додати екіпаж</translation>
    </message>
    <message>
        <source>Depot of new crews</source>
        <translation>Депо нових екіпажів</translation>
    </message>
    <message>
        <source>The month before</source>
        <translation>Попередній місяць</translation>
    </message>
    <message>
        <source>The next month</source>
        <translation>Наступний місяць</translation>
    </message>
    <message>
        <source>A depot&apos;s row has the crews left, over those needed at work. ○ is a wish.</source>
        <translation>У рядку депо: скільки екіпажів є, а нижче — скільки треба. ○ — бажаний вихідний.</translation>
    </message>
    <message>
        <source>Mark as leave</source>
        <translation>Позначити відпустку</translation>
    </message>
    <message>
        <source>Working out what each depot needs…</source>
        <translation>Обчислюємо, скільки треба кожному депо…</translation>
    </message>
    <message>
        <source>%1: has %2, needs about %3.</source>
        <translation>%1: є %2, треба близько %3.</translation>
    </message>
    <message numerus="yes">
        <source>Likely too few on %n date(s).</source>
        <translation>
            <numerusform>Імовірно, бракує на %n дату.</numerusform>
            <numerusform>Імовірно, бракує на %n дати.</numerusform>
            <numerusform>Імовірно, бракує на %n дат.</numerusform>
        </translation>
    </message>
    <message>
        <source>Likely too few on %1.</source>
        <translation>Імовірно, бракує (%1).</translation>
    </message>
    <message>
        <source>Delete crews</source>
        <translation>Видалити екіпажі</translation>
    </message>
    <message>
        <source>add crews</source>
        <translation>додати екіпажі</translation>
    </message>
    <message>
        <source>It has more columns than there is room for.</source>
        <translation>Стовпців більше, ніж є місця.</translation>
    </message>
    <message>
        <source>Not all rows were pasted.</source>
        <translation>Вставлено не всі рядки.</translation>
    </message>
    <message>
        <source>Crews left: %1.</source>
        <translation>Лишається екіпажів: %1.</translation>
    </message>
    <message>
        <source>Needed at work: about %1.</source>
        <translation>Треба на роботі: близько %1.</translation>
    </message>
    <message>
        <source>change the leave</source>
        <translation>змінити відпустку</translation>
    </message>
    <message>
        <source>Trip %1 has other times</source>
        <translation>Рейс %1 має інший час</translation>
    </message>
    <message>
        <source>Looking for ways to cover the work…</source>
        <translation>Шукаємо, як покрити роботу…</translation>
    </message>
    <message>
        <source>Show on the chart</source>
        <translation>Показати на діаграмі</translation>
    </message>
    <message>
        <source>Ways to cover the work, best first</source>
        <translation>Як покрити роботу, найкраще спершу</translation>
    </message>
    <message>
        <source>The other crews</source>
        <translation>Інші екіпажі</translation>
    </message>
    <message>
        <source>Note it, and leave the work uncovered</source>
        <translation>Записати й лишити непокритим</translation>
    </message>
    <message>
        <source>Work is uncovered</source>
        <translation>Є непокрита робота</translation>
    </message>
    <message>
        <source>cover the work of %1</source>
        <translation>покрити роботу на %1</translation>
    </message>
    <message>
        <source>Go to…</source>
        <translation>Перейти…</translation>
    </message>
    <message>
        <source>The day before</source>
        <translation>Попередній день</translation>
    </message>
    <message>
        <source>The next day</source>
        <translation>Наступний день</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Сьогодні</translation>
    </message>
    <message>
        <source>Go to the nearest roster</source>
        <translation>До найближчого графіка</translation>
    </message>
    <message>
        <source>No roster holds this date.</source>
        <translation>На цю дату графіка немає.</translation>
    </message>
    <message>
        <source>Report ill…</source>
        <translation>Лікарняний…</translation>
    </message>
    <message>
        <source>Extra trip…</source>
        <translation>Додатковий рейс…</translation>
    </message>
    <message>
        <source>%1 is ill</source>
        <translation>%1 на лікарняному</translation>
    </message>
    <message>
        <source>report %1 ill</source>
        <translation>внести лікарняний: %1</translation>
    </message>
    <message>
        <source>Day off</source>
        <translation>Вихідний</translation>
    </message>
    <message>
        <source>Still away</source>
        <translation>Ще не вдома</translation>
    </message>
    <message>
        <source>Find cover</source>
        <translation>Знайти заміну</translation>
    </message>
    <message>
        <source>Changes to tell</source>
        <translation>Про що повідомити</translation>
    </message>
    <message>
        <source>Every run is covered</source>
        <translation>Усі рейси покрито</translation>
    </message>
    <message>
        <source>On this date</source>
        <translation>Цього дня</translation>
    </message>
    <message>
        <source>Who is where now</source>
        <translation>Хто де зараз</translation>
    </message>
    <message>
        <source>A cell is a shift, from sign-on to sign-off.</source>
        <translation>Клітинка — це зміна, від початку до кінця роботи.</translation>
    </message>
    <message>
        <source>Click it for its trips, and drag it to another crew.</source>
        <translation>Клацніть, щоб побачити рейси, або перетягніть іншому екіпажу.</translation>
    </message>
    <message>
        <source>The whole shift, or one round trip</source>
        <translation>Уся зміна або один оборот</translation>
    </message>
    <message>
        <source>✓ may take it · ⇄ may swap · ✗ may not</source>
        <translation>✓ може взяти · ⇄ може обміняти · ✗ не може</translation>
    </message>
    <message>
        <source>%1, only %2</source>
        <translation>%1, лише %2</translation>
    </message>
    <message>
        <source>Whole days off</source>
        <translation>Повні вихідні дні</translation>
    </message>
    <message>
        <source>Whole weekends off</source>
        <translation>Вільні суботи з неділями</translation>
    </message>
    <message>
        <source>Hours</source>
        <comment>in a narrow column</comment>
        <translation>Год.</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>days off, in a narrow column</comment>
        <translation>Вих.</translation>
    </message>
    <message>
        <source>Wknd</source>
        <comment>weekends off, in a narrow column</comment>
        <translation>Сб-нд</translation>
    </message>
    <message>
        <source>There is no roster yet</source>
        <translation>Графіка ще немає</translation>
    </message>
    <message>
        <source>The roster before</source>
        <translation>Попередній графік</translation>
    </message>
    <message>
        <source>The next roster</source>
        <translation>Наступний графік</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Докладно</translation>
    </message>
    <message>
        <source>It needs timetables that have a plan. Those are on the Lines page.</source>
        <translation>Для нього потрібні розклади, що мають план. Вони на сторінці «Маршрути».</translation>
    </message>
    <message>
        <source>Your rules are kept</source>
        <translation>Ваші правила дотримано</translation>
    </message>
    <message numerus="yes">
        <source>%n breach(es) of the rules</source>
        <translation>
            <numerusform>%n порушення правил</numerusform>
            <numerusform>%n порушення правил</numerusform>
            <numerusform>%n порушень правил</numerusform>
        </translation>
    </message>
    <message>
        <source>longest time away %1</source>
        <translation>найдовша відсутність %1</translation>
    </message>
    <message>
        <source>Hide the trips</source>
        <translation>Сховати рейси</translation>
    </message>
    <message>
        <source>List the trips marked ◆</source>
        <translation>Перелічити рейси з ◆</translation>
    </message>
    <message>
        <source>Sick</source>
        <translation>Лікарняний</translation>
    </message>
    <message>
        <source>Not employed</source>
        <translation>Не працює</translation>
    </message>
    <message>
        <source>Night in</source>
        <translation>Ночівля</translation>
    </message>
    <message>
        <source>Hours: %1 · Driving: %2 · Days off: %3 · Nights away: %4</source>
        <translation>Години: %1 · Керування: %2 · Вихідні: %3 · Ночі не вдома: %4</translation>
    </message>
    <message>
        <source>Day sheet</source>
        <translation>Наряд на день</translation>
    </message>
    <message>
        <source>On standby: %1, %2–%3</source>
        <translation>У резерві: %1, %2–%3</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Зміни в графіку</translation>
    </message>
    <message>
        <source>Had</source>
        <translation>Було</translation>
    </message>
    <message>
        <source>Has now</source>
        <translation>Стало</translation>
    </message>
    <message>
        <source>Nothing has changed.</source>
        <translation>Нічого не змінилося.</translation>
    </message>
    <message>
        <source>Printed %1</source>
        <translation>Надруковано %1</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>Зберегти як PDF…</translation>
    </message>
    <message>
        <source>Sheets</source>
        <comment>of paper</comment>
        <translation>Аркуші</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Папір</translation>
    </message>
    <message>
        <source>The wall chart</source>
        <translation>Настінний графік</translation>
    </message>
    <message>
        <source>Each crew&apos;s month</source>
        <translation>Місяць кожного екіпажу</translation>
    </message>
    <message>
        <source>The chart of the plan</source>
        <translation>Діаграма плану</translation>
    </message>
    <message>
        <source>name the company</source>
        <translation>назвати компанію</translation>
    </message>
    <message>
        <source>Hours for the payroll</source>
        <translation>Години для зарплати</translation>
    </message>
    <message>
        <source>A calendar for each crew</source>
        <translation>Календар для кожного екіпажу</translation>
    </message>
    <message>
        <source>All crews are told</source>
        <translation>Усіх повідомлено</translation>
    </message>
    <message>
        <source>clear the list of changes</source>
        <translation>очистити список змін</translation>
    </message>
    <message>
        <source>The crew waits to be called, and is offered first when work needs cover. Any work that it has then is left uncovered.</source>
        <translation>Екіпаж чекає на виклик, і його пропонують першим, коли потрібна заміна. Робота, яку він має на цей час, стане непокритою.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>a time</comment>
        <translation>З</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>До</translation>
    </message>
    <message>
        <source>Write two times like 06:00, at least an hour apart.</source>
        <translation>Напишіть два часи, як-от 06:00, з різницею щонайменше в годину.</translation>
    </message>
    <message>
        <source>Give it anyway</source>
        <translation>Усе одно передати</translation>
    </message>
    <message>
        <source>%1 may not take %2.</source>
        <translation>%1 не може взяти %2.</translation>
    </message>
    <message>
        <source>%1 on standby, %2</source>
        <translation>%1 у резерві, %2</translation>
    </message>
    <message>
        <source>put a crew on standby</source>
        <translation>поставити екіпаж у резерв</translation>
    </message>
    <message>
        <source>take a crew off standby</source>
        <translation>зняти екіпаж із резерву</translation>
    </message>
    <message>
        <source>The roster was written, with these warnings.</source>
        <translation>Графік записано, але є попередження.</translation>
    </message>
    <message>
        <source>Not all calendars were written.</source>
        <translation>Записано не всі календарі.</translation>
    </message>
    <message>
        <source>Take off standby</source>
        <translation>Зняти з резерву</translation>
    </message>
    <message>
        <source>Put on standby…</source>
        <translation>Поставити в резерв…</translation>
    </message>
    <message>
        <source>day off</source>
        <translation>вихідний</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>День</translation>
    </message>
    <message>
        <source>First: the timetables</source>
        <translation>Спершу: розклади</translation>
    </message>
    <message>
        <source>Next: list your crews</source>
        <translation>Далі: внесіть екіпажі</translation>
    </message>
    <message>
        <source>Next: make the month&apos;s roster</source>
        <translation>Далі: складіть графік на місяць</translation>
    </message>
    <message>
        <source>Next: see the month</source>
        <translation>Далі: перегляньте місяць</translation>
    </message>
    <message>
        <source>Each morning: open the day</source>
        <translation>Щоранку: відкрийте день</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Сторінки</translation>
    </message>
    <message>
        <source>comes in for %1</source>
        <translation>виходить на %1</translation>
    </message>
    <message>
        <source>also takes %1</source>
        <translation>бере ще %1</translation>
    </message>
    <message>
        <source>stays home, and drops %1</source>
        <translation>лишається вдома й віддає %1</translation>
    </message>
    <message>
        <source>drops %1</source>
        <translation>віддає %1</translation>
    </message>
    <message>
        <source>takes %1, and drops %2</source>
        <translation>бере %1 і віддає %2</translation>
    </message>
    <message>
        <source>Free from %1</source>
        <translation>Вільний з %1</translation>
    </message>
    <message>
        <source>Sign-on</source>
        <comment>its time of day</comment>
        <translation>Початок</translation>
    </message>
    <message>
        <source>Sign-off</source>
        <comment>its time of day</comment>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Would not get the weekly rest of %1 in time</source>
        <translation>Не отримав би вчасно щотижневого відпочинку %1</translation>
    </message>
    <message numerus="yes">
        <source>Leaves %n round trip(s) uncovered, from %1.</source>
        <translation>
            <numerusform>Лишає непокритим %n оборот (%1).</numerusform>
            <numerusform>Лишає непокритими %n обороти (від %1).</numerusform>
            <numerusform>Лишає непокритими %n оборотів (від %1).</numerusform>
        </translation>
    </message>
    <message>
        <source>drives %1</source>
        <translation>веде %1</translation>
    </message>
    <message>
        <source>Based in %1</source>
        <translation>Депо: %1</translation>
    </message>
    <message>
        <source>Away from %1 to %2</source>
        <translation>Не вдома з %1 до %2</translation>
    </message>
    <message>
        <source>Will not run: %1</source>
        <translation>Не буде рейсів: %1</translation>
    </message>
    <message>
        <source>One more trip: %1</source>
        <translation>Ще один рейс: %1</translation>
    </message>
    <message>
        <source>Work is uncovered on %1.</source>
        <translation>Є непокрита робота (%1).</translation>
    </message>
    <message>
        <source>No longer listed, but still rostered: %1.</source>
        <translation>Уже не в списку, але ще в графіку: %1.</translation>
    </message>
    <message>
        <source>%1 held another project, which is kept as %2.</source>
        <translation>У %1 був інший проєкт. Його збережено як %2.</translation>
    </message>
    <message>
        <source>a place and its zone, such as Lviv=Europe/Kyiv</source>
        <translation>місце та його пояс, як-от Львів=Europe/Kyiv</translation>
    </message>
    <message>
        <source>A company takes its zone from --zone-a, so --zone-b is not used. To give one place another zone, write --zone PLACE=ZONE.</source>
        <translation>Компанія бере свій пояс із --zone-a, тож --zone-b не використано. Щоб задати одному місцю інший пояс, напишіть --zone PLACE=ZONE.</translation>
    </message>
    <message>
        <source>--carried: This roster has no run of a day that no roster holds.</source>
        <translation>--carried: У цьому графіку немає рейсів із днів, на які немає графіка.</translation>
    </message>
    <message>
        <source>TRIP=NAME, with one of %1</source>
        <translation>РЕЙС=НАЗВА, де рейс — один із таких: %1</translation>
    </message>
    <message>
        <source>Tell %1: %2</source>
        <translation>Повідомте екіпаж %1: %2</translation>
    </message>
    <message>
        <source>This roster is made anew, and is not the one that the project has for these dates.</source>
        <translation>Цей графік складено заново. Це не той, що збережений у проєкті на ці дати.</translation>
    </message>
    <message>
        <source>The project has no roster from %1 to %2, so those days are new.</source>
        <translation>У проєкті немає графіка з %1 до %2, тож ці дні складено заново.</translation>
    </message>
    <message>
        <source>The roster from %1 has other rules. Its hours are counted here by the earlier ones.</source>
        <translation>Графік від %1 має інші правила. Його години тут пораховано за попередніми.</translation>
    </message>
    <message>
        <source>Routes</source>
        <translation>Номери</translation>
    </message>
    <message numerus="yes">
        <source>Left out: the calls of %n trip(s) whose times cannot be read or are out of order, such as %1.</source>
        <translation>
            <numerusform>Пропущено проміжні зупинки %n рейсу, час яких не читається або йде не за порядком, наприклад %1.</numerusform>
            <numerusform>Пропущено проміжні зупинки %n рейсів, час яких не читається або йде не за порядком, наприклад %1.</numerusform>
            <numerusform>Пропущено проміжні зупинки %n рейсів, час яких не читається або йде не за порядком, наприклад %1.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The feed has more calls and blocks than a project can hold, so they are left out of %n trip(s). Choose fewer routes to keep them.</source>
        <translation>
            <numerusform>У фіді більше проміжних зупинок і випусків, ніж уміщує проєкт, тож їх пропущено для %n рейсу. Щоб зберегти їх, виберіть менше маршрутів.</numerusform>
            <numerusform>У фіді більше проміжних зупинок і випусків, ніж уміщує проєкт, тож їх пропущено для %n рейсів. Щоб зберегти їх, виберіть менше маршрутів.</numerusform>
            <numerusform>У фіді більше проміжних зупинок і випусків, ніж уміщує проєкт, тож їх пропущено для %n рейсів. Щоб зберегти їх, виберіть менше маршрутів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Left out: the calls of trip %1.</source>
        <translation>Пропущено проміжні зупинки рейсу %1.</translation>
    </message>
    <message>
        <source>The rosters are over the limit of %L1 legs. Delete one that you no longer need.</source>
        <translation>Графіки перевищують межу в %L1 рейсів і переїздів. Видаліть той, що вже не потрібен.</translation>
    </message>
    <message>
        <source>The project was not written, since it would not open again. %1</source>
        <translation>Проєкт не записано, бо він би більше не відкрився. %1</translation>
    </message>
    <message>
        <source>The file was not replaced, because no copy of it could be kept in %1.</source>
        <translation>Файл не замінено, бо його копію не вдалося зберегти в %1.</translation>
    </message>
    <message>
        <source>%1 keeps the clock of %2, and these trips run there by that of %3.</source>
        <translation>Пункт %1 живе за часом %2, а ці рейси ходять там за часом %3.</translation>
    </message>
    <message>
        <source>%1 is not a place and a time. Write the calls like Midford 08:30; Dale 10:05.</source>
        <translation>%1 — не місце з часом. Пишіть проміжні зупинки так: Лубни 08:30; Хорол 10:05.</translation>
    </message>
    <message>
        <source>The call %1 is not between the trip&apos;s departure and its arrival.</source>
        <translation>Зупинка %1 не припадає на час між відправленням і прибуттям рейсу.</translation>
    </message>
    <message>
        <source>The call %1 is earlier than %2 before it. Write the calls in the order of travel.</source>
        <translation>Зупинка %1 раніша за попередню, %2. Пишіть зупинки в порядку руху.</translation>
    </message>
    <message>
        <source>Calls</source>
        <translation>Проміжні зупинки</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Випуск</translation>
    </message>
    <message>
        <source>Duties</source>
        <translation>Наряди</translation>
    </message>
    <message>
        <source>at other times from this date: %1</source>
        <translation>в інший час від цієї дати: %1</translation>
    </message>
    <message numerus="yes">
        <source>No crew is named for %n run(s) whose round trip leaves before %1: %2.</source>
        <translation>
            <numerusform>Не вказано екіпаж для %n рейсу, оборот якого починається до %1: %2.</numerusform>
            <numerusform>Не вказано екіпаж для %n рейсів, обороти яких починаються до %1: %2.</numerusform>
            <numerusform>Не вказано екіпаж для %n рейсів, обороти яких починаються до %1: %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n route(s): %1</source>
        <translation>
            <numerusform>%n номер: %1</numerusform>
            <numerusform>%n номери: %1</numerusform>
            <numerusform>%n номерів: %1</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 has no crew.</source>
        <translation>%1 не має екіпажу.</translation>
    </message>
    <message>
        <source>All routes</source>
        <translation>Усі номери маршрутів</translation>
    </message>
    <message>
        <source>All routes, one by one</source>
        <translation>Усі номери, кожен окремо</translation>
    </message>
    <message>
        <source>The company&apos;s time zone</source>
        <translation>Часовий пояс компанії</translation>
    </message>
    <message>
        <source>Tick the places at which crews are based. Double-click a name to change it. Two places of one name become one. Give a place a time zone only if its clock is not the company&apos;s.</source>
        <translation>Позначте пункти, де базуються екіпажі. Двічі клацніть назву, щоб змінити її. Два пункти з однією назвою стають одним. Часовий пояс указуйте лише там, де він не такий, як у компанії.</translation>
    </message>
    <message>
        <source>Enter route, calls, block and duty</source>
        <translation>Вписати маршрут, проміжні зупинки, випуск і наряд</translation>
    </message>
    <message>
        <source>The stops on the way, like Midford 08:30; Dale 10:05. Their times are by the clock of the place that the trip leaves.</source>
        <translation>Зупинки в дорозі, як-от Лубни 08:30; Хорол 10:05. Їхній час — за годинником місця, звідки рейс вирушає.</translation>
    </message>
    <message>
        <source>The bus&apos;s day that the trip is a part of.</source>
        <translation>Денна робота автобуса, до якої належить рейс.</translation>
    </message>
    <message>
        <source>The duty that drives the trip. If several share it, name them in turn, like 12; 31.</source>
        <translation>Наряд, що веде рейс. Якщо їх кілька, назвіть по черзі, як-от 12; 31.</translation>
    </message>
    <message numerus="yes">
        <source>%n run(s) with no crew</source>
        <translation>
            <numerusform>%n рейс без екіпажу</numerusform>
            <numerusform>%n рейси без екіпажу</numerusform>
            <numerusform>%n рейсів без екіпажу</numerusform>
        </translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Невідомо</translation>
    </message>
    <message>
        <source>Crews of the day before</source>
        <translation>Екіпажі попереднього дня</translation>
    </message>
    <message>
        <source>These round trips leave before the roster begins. Say who works them. A crew with ✗ is absent, or its work in the roster would then need a repair.</source>
        <translation>Ці обороти починаються ще до графіка. Укажіть, хто їх виконує. Екіпаж із ✗ відсутній, або його роботу в графіку тоді доведеться виправити.</translation>
    </message>
    <message>
        <source>name the crews of the day before</source>
        <translation>вказати екіпажі попереднього дня</translation>
    </message>
    <message>
        <source>The new roster lengthens shifts of the roster beside it. Tell these crews.</source>
        <translation>Новий графік подовжує зміни сусіднього. Повідомте ці екіпажі.</translation>
    </message>
    <message>
        <source>This roster is over, and the past stands.</source>
        <translation>Цей графік уже минув, а минуле не виправляють.</translation>
    </message>
    <message>
        <source>To correct who worked, move the work by hand.</source>
        <translation>Щоб уточнити, хто працював, передайте роботу вручну.</translation>
    </message>
    <message>
        <source>Earlier &amp;versions…</source>
        <translation>Попередні &amp;версії…</translation>
    </message>
    <message>
        <source>Earlier versions</source>
        <translation>Попередні версії</translation>
    </message>
    <message>
        <source>Saved on %1</source>
        <translation>Збережено %1</translation>
    </message>
    <message>
        <source>Each save keeps the version that it replaces. You can undo going back, and no file changes until you save.</source>
        <translation>Кожне збереження лишає версію, яку воно замінює. Повернення можна скасувати, і жоден файл не зміниться, доки ви не збережете.</translation>
    </message>
    <message>
        <source>Go back to it</source>
        <translation>Повернутися до неї</translation>
    </message>
    <message>
        <source>This project has no earlier version.</source>
        <translation>Цей проєкт не має попередніх версій.</translation>
    </message>
    <message>
        <source>One is kept each time that you save over it.</source>
        <translation>Версія лишається щоразу, коли ви зберігаєте поверх нього.</translation>
    </message>
    <message>
        <source>go back to an earlier version</source>
        <translation>повернення до попередньої версії</translation>
    </message>
    <message>
        <source>Breaks in a working day</source>
        <translation>Перерви за робочий день</translation>
    </message>
    <message>
        <source>30 minutes for six to nine hours of work and 45 for more, in parts of at least 15.</source>
        <translation>30 хвилин за роботи від шести до дев’яти годин і 45 за довшої, частинами щонайменше по 15.</translation>
    </message>
    <message>
        <source>the breaks of the shift are %1 too short in all</source>
        <translation>перерв у зміні разом бракує %1</translation>
    </message>
    <message>
        <source>On duty in 8 days</source>
        <translation>Робота за 8 днів</translation>
    </message>
    <message>
        <source>A US carrier that runs every day may set 70:00 here, in place of the 7 days&apos; limit.</source>
        <translation>Перевізник у США, що працює щодня, може задати тут 70:00 замість межі за 7 днів.</translation>
    </message>
    <message>
        <source>the eight days have %1 too much duty</source>
        <translation>роботи за вісім днів забагато на %1</translation>
    </message>
    <message>
        <source>Work in 24 hours with night work</source>
        <translation>Робота за добу з нічною роботою</translation>
    </message>
    <message>
        <source>From the start of any shift, if work in those hours touches the night.</source>
        <translation>Від початку будь-якої зміни, якщо робота в ці години зачіпає ніч.</translation>
    </message>
    <message>
        <source>24 hours with night work have %1 too much work</source>
        <translation>роботи за добу з нічною роботою забагато на %1</translation>
    </message>
    <message>
        <source>Each country sets its own.</source>
        <translation>Кожна країна встановлює свою.</translation>
    </message>
    <message>
        <source>The night ends at</source>
        <translation>Кінець ночі</translation>
    </message>
    <message>
        <source>Without an end, it lasts four hours.</source>
        <translation>Якщо кінця не задано, ніч триває чотири години.</translation>
    </message>
    <message>
        <source>How often a rest may be cut short: between two weekly rests, or in Britain in a week.</source>
        <translation>Скільки разів можна скоротити відпочинок: між двома щотижневими, а в Британії — за тиждень.</translation>
    </message>
    <message>
        <source>too many reduced rests (%1 over)</source>
        <translation>забагато скорочених відпочинків (зайвих: %1)</translation>
    </message>
    <message>
        <source>The most that the start of work moves between two dates in a row, or within 36 hours.</source>
        <translation>Найбільший зсув початку роботи між двома датами поспіль або в межах 36 годин.</translation>
    </message>
    <message>
        <source>Change of start within 36 hours</source>
        <translation>Зсув початку в межах 36 годин</translation>
    </message>
    <message>
        <source>Binds only starts under 36 hours apart, so 04:00 may be followed by 21:00 the next day.</source>
        <translation>Діє, лише коли між початками менше за 36 годин, тож після 04:00 назавтра можна почати о 21:00.</translation>
    </message>
    <message>
        <source>the start of work moves %1 too far from the last, under 36 hours before</source>
        <translation>початок роботи зсунуто проти попереднього, менш як за 36 годин до нього, забагато на %1</translation>
    </message>
    <message>
        <source>The trip has no call at %1. Add it under Calls, or give the break its time, like 0:45 at 11:00.</source>
        <translation>Рейс не має зупинки %1. Додайте її в стовпець «Проміжні зупинки» або вкажіть час перерви, як-от 0:45 о 11:00.</translation>
    </message>
    <message>
        <source>The break %1 is not between the trip&apos;s departure and its arrival.</source>
        <translation>Перерва %1 не припадає на час між відправленням і прибуттям рейсу.</translation>
    </message>
    <message>
        <source>The breaks %1 overlap, or have no driving between them.</source>
        <translation>Перерви %1 накладаються, або між ними немає керування.</translation>
    </message>
    <message>
        <source>%1 is not a length of breaks. Write their sum like 0:45, or each like 0:45 at 11:00; 0:30 at Midford.</source>
        <translation>%1 — не тривалість перерв. Напишіть їхню суму, як-от 0:45, або кожну, як-от 0:45 о 11:00; Умань 0:30.</translation>
    </message>
    <message numerus="yes">
        <source>Trip %1 has %2 of driving, over the %3 allowed without a break. It needs %n break(s) on the way: list what it gets under Breaks.</source>
        <translation>
            <numerusform>Рейс %1 має %2 керування, понад дозволені без перерви %3. У дорозі потрібна %n перерва: впишіть наявні в стовпець «Перерви».</numerusform>
            <numerusform>Рейс %1 має %2 керування, понад дозволені без перерви %3. У дорозі потрібні %n перерви: впишіть наявні в стовпець «Перерви».</numerusform>
            <numerusform>Рейс %1 має %2 керування, понад дозволені без перерви %3. У дорозі потрібно %n перерв: впишіть наявні в стовпець «Перерви».</numerusform>
        </translation>
    </message>
    <message>
        <source>Trip %1 has %2 of driving without a full break, over the %3 allowed. Move or lengthen a break, or add one.</source>
        <translation>Рейс %1 має %2 керування без повної перерви, понад дозволені %3. Перенесіть чи подовжте перерву або додайте ще одну.</translation>
    </message>
    <message>
        <source>break %1</source>
        <translation>перерва %1</translation>
    </message>
    <message>
        <source>break %1 at %2</source>
        <translation>перерва %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>The roster keeps the rules only if %n trip(s) get breaks on the way that the timetable does not list.</source>
        <translation>
            <numerusform>Графік дотримує правил, лише якщо %n рейс матиме перерви в дорозі, яких немає в розкладі.</numerusform>
            <numerusform>Графік дотримує правил, лише якщо %n рейси матимуть перерви в дорозі, яких немає в розкладі.</numerusform>
            <numerusform>Графік дотримує правил, лише якщо %n рейсів матимуть перерви в дорозі, яких немає в розкладі.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be %2: that is the same as %3.</source>
        <translation>%1 не може бути %2: це те саме, що й %3.</translation>
    </message>
    <message>
        <source>any country&apos;s law</source>
        <translation>закони будь-якої країни</translation>
    </message>
    <message>
        <source>the law on working time; work for other employers</source>
        <translation>закон про робочий час; робота в інших роботодавців</translation>
    </message>
    <message>
        <source>sleeper berths; work for other employers</source>
        <translation>спальні місця; робота в інших роботодавців</translation>
    </message>
    <message>
        <source>rests on a ferry or a train; the form of the shift schedule; work for other employers</source>
        <translation>відпочинок на поромі чи в потязі; форма графіка змінності; робота в інших роботодавців</translation>
    </message>
    <message>
        <source>rests on a ferry or a train; your country&apos;s own additions; work for other employers</source>
        <translation>відпочинок на поромі чи в потязі; додаткові норми вашої країни; робота в інших роботодавців</translation>
    </message>
    <message>
        <source>Order 340, %1</source>
        <translation>Наказ № 340, п. %1</translation>
    </message>
    <message>
        <source>Ukraine, Order 340</source>
        <translation>Україна, наказ № 340</translation>
    </message>
    <message>
        <source>The GB domestic rules are for regular routes of up to 50 km.</source>
        <translation>Внутрішні правила Британії стосуються регулярних маршрутів до 50 км.</translation>
    </message>
    <message>
        <source>These US rules are for passenger carriers in interstate commerce.</source>
        <translation>Ці правила США стосуються пасажирських перевізників у сполученні між штатами.</translation>
    </message>
    <message>
        <source>Order 340 is for routes of any length within Ukraine.</source>
        <translation>Наказ № 340 стосується маршрутів будь-якої довжини в межах України.</translation>
    </message>
    <message>
        <source>The EU regulation is for regular routes of over 50 km, and for hires.</source>
        <translation>Регламент ЄС стосується регулярних маршрутів понад 50 км і перевезень на замовлення.</translation>
    </message>
    <message>
        <source>This goes further than Order 340 allows: %1.</source>
        <translation>Це більше, ніж дозволяє наказ № 340: %1.</translation>
    </message>
    <message>
        <source>Ignored, since the preset %1 does not allow it: %2.</source>
        <translation>Не враховано, бо набір %1 цього не дозволяє: %2.</translation>
    </message>
    <message>
        <source>The GB domestic rules allow three reduced rests of 8:30 in a week, and no longer day for them.</source>
        <translation>Внутрішні правила Британії дозволяють три скорочені відпочинки по 8:30 на тиждень, але не довший день.</translation>
    </message>
    <message>
        <source>The US rules have none of these allowances.</source>
        <translation>У правилах США немає жодного з цих послаблень.</translation>
    </message>
    <message>
        <source>Order 340 allows split breaks, three reduced rests of 9:00, and two extended days of 10:00.</source>
        <translation>Наказ № 340 дозволяє поділ перерви, три скорочені відпочинки по 9:00 і два подовжені дні по 10:00.</translation>
    </message>
    <message>
        <source>Regulation 561/2006 allows split breaks, three reduced rests of 9:00, and two extended days of %1.</source>
        <translation>Регламент 561/2006 дозволяє поділ перерви, три скорочені відпочинки по 9:00 і два подовжені дні по %1.</translation>
    </message>
    <message>
        <source>Not checked: %1.</source>
        <translation>Не перевіряються: %1.</translation>
    </message>
    <message>
        <source>The breaks on the way, which are no driving: their sum, like 0:45, or each like 0:45 at 11:00; 0:30 at Midford.</source>
        <translation>Перерви в дорозі, які не є керуванням: їхня сума, як-от 0:45, або кожна, як-от 0:45 о 11:00; Умань 0:30.</translation>
    </message>
    <message>
        <source>An allowance can save crews, and is off until you set it.</source>
        <translation>Послаблення може заощадити екіпажі. Воно вимкнене, доки ви його не задасте.</translation>
    </message>
    <message>
        <source>An allowance belongs to a law. Choose the preset that binds you to use one.</source>
        <translation>Послаблення належить до закону. Щоб скористатися ним, виберіть набір, який вас стосується.</translation>
    </message>
    <message>
        <source>The break %1 lasts over six hours. Enter the trip as two, with a rest between them.</source>
        <translation>Перерва %1 триває понад шість годин. Впишіть рейс як два, з відпочинком між ними.</translation>
    </message>
    <message>
        <source>--keep-duties needs the present duties: a column headed duty, or --present FILE.</source>
        <translation>--keep-duties потребує чинних нарядів: стовпця із заголовком «наряд» або --present ФАЙЛ.</translation>
    </message>
    <message>
        <source>No trip names a block, so --keep-blocks keeps nothing.</source>
        <translation>Жоден рейс не називає випуску, тож --keep-blocks нічого не зберігає.</translation>
    </message>
    <message>
        <source>In the present duties:</source>
        <translation>У чинних нарядах:</translation>
    </message>
    <message>
        <source>it would be in two places at once for %1</source>
        <translation>довелося б бути у двох місцях водночас протягом %1</translation>
    </message>
    <message>
        <source>a bus is left or taken where crews may not change (places: %1)</source>
        <translation>автобус залишають або беруть там, де екіпажі не можуть мінятися (місць: %1)</translation>
    </message>
    <message>
        <source>buses end the day at another depot than needs them (%1)</source>
        <translation>автобуси закінчують день не в тому депо, якому вони потрібні (%1)</translation>
    </message>
    <message>
        <source>Row %1: the timetable has no trip %2, so duty %3 goes without it.</source>
        <translation>Рядок %1: у розкладі немає рейсу %2, тож наряд %3 лишається без нього.</translation>
    </message>
    <message>
        <source>No row has the headers duty and trip. Give a table with those two, run_events.txt or runcut.txt.</source>
        <translation>У жодному рядку немає заголовків «наряд» і «рейс». Дайте таблицю з ними, run_events.txt або runcut.txt.</translation>
    </message>
    <message>
        <source>No row names a trip of the timetable.</source>
        <translation>Жоден рядок не називає рейсу з розкладу.</translation>
    </message>
    <message>
        <source>The service day starts at</source>
        <translation>Початок робочої доби</translation>
    </message>
    <message>
        <source>A trip that leaves earlier belongs to the day before.</source>
        <translation>Рейс, що вирушає раніше, належить до попереднього дня.</translation>
    </message>
    <message>
        <source>Time to change buses</source>
        <translation>Час на зміну автобуса</translation>
    </message>
    <message>
        <source>The least between two pieces, besides any transfer.</source>
        <translation>Найменший між двома частинами наряду, крім переїзду.</translation>
    </message>
    <message>
        <source>the time to change buses is %1 too short</source>
        <translation>часу на зміну автобуса бракує %1</translation>
    </message>
    <message>
        <source>A bus without a crew</source>
        <translation>Автобус без екіпажу</translation>
    </message>
    <message>
        <source>The longest that one may stand at a relief place.</source>
        <translation>Скільки найдовше він може стояти в пункті перезмінки.</translation>
    </message>
    <message>
        <source>a bus stands %1 too long without a crew</source>
        <translation>автобус стоїть без екіпажу задовго на %1</translation>
    </message>
    <message>
        <source>Pieces in a duty</source>
        <translation>Частин у наряді</translation>
    </message>
    <message>
        <source>The most stretches on one bus that a duty may have.</source>
        <translation>Скільки найбільше відрізків на одному автобусі може мати наряд.</translation>
    </message>
    <message>
        <source>too many pieces (%1 over)</source>
        <translation>забагато частин (зайвих: %1)</translation>
    </message>
    <message>
        <source>Longest transfer</source>
        <translation>Найдовший переїзд</translation>
    </message>
    <message>
        <source>On foot or by car. With 0:00 no crew moves without a bus.</source>
        <translation>Пішки або автомобілем. За 0:00 екіпаж не пересувається без автобуса.</translation>
    </message>
    <message>
        <source>a transfer is %1 too long</source>
        <translation>переїзд задовгий на %1</translation>
    </message>
    <message>
        <source>Layover, in per cent of the trip</source>
        <translation>Відстій, у відсотках від рейсу</translation>
    </message>
    <message>
        <source>A bus gets this after a trip, if it is more than the shortest layover.</source>
        <translation>Стільки автобус стоїть після рейсу, якщо це більше за найкоротший відстій.</translation>
    </message>
    <message>
        <source>A meal lasts</source>
        <translation>Обід триває</translation>
    </message>
    <message>
        <source>The shortest free gap that counts as a meal.</source>
        <translation>Найкоротший вільний проміжок, що вважається обідом.</translation>
    </message>
    <message>
        <source>Work without a meal</source>
        <translation>Робота без обіду</translation>
    </message>
    <message>
        <source>The most from sign-on or a meal to the next meal or sign-off.</source>
        <translation>Найбільше від початку роботи чи обіду до наступного обіду чи кінця роботи.</translation>
    </message>
    <message>
        <source>there is %1 too much work without a meal</source>
        <translation>роботи без обіду забагато на %1</translation>
    </message>
    <message>
        <source>No meal near either end</source>
        <translation>Без обіду скраю наряду</translation>
    </message>
    <message>
        <source>A meal begins at least this long after sign-on, and ends as long before sign-off.</source>
        <translation>Обід починається щонайменше через стільки після початку роботи й закінчується за стільки ж до кінця.</translation>
    </message>
    <message>
        <source>Unpaid gap</source>
        <translation>Неоплачуваний проміжок</translation>
    </message>
    <message>
        <source>A duty&apos;s longest free gap is unpaid if it is this long.</source>
        <translation>Найдовший вільний проміжок наряду не оплачують, якщо він триває стільки.</translation>
    </message>
    <message>
        <source>Time worked in a duty</source>
        <translation>Робочий час у наряді</translation>
    </message>
    <message>
        <source>The most from sign-on to sign-off, less the unpaid gap.</source>
        <translation>Найбільше від початку до кінця роботи, без неоплачуваного проміжку.</translation>
    </message>
    <message>
        <source>the duty has %1 too much work</source>
        <translation>роботи в наряді забагато на %1</translation>
    </message>
    <message>
        <source>Splits, in per cent of the duties</source>
        <translation>Розривних, у відсотках від нарядів</translation>
    </message>
    <message>
        <source>A split has a gap of two hours or more.</source>
        <translation>Розривний наряд має проміжок від двох годин.</translation>
    </message>
    <message>
        <source>too many duties are splits (%1 over)</source>
        <translation>забагато розривних нарядів (зайвих: %1)</translation>
    </message>
    <message>
        <source>Guaranteed pay</source>
        <translation>Гарантована оплата</translation>
    </message>
    <message>
        <source>The least time that a duty is paid.</source>
        <translation>Найменший час, який оплачують за наряд.</translation>
    </message>
    <message>
        <source>Overtime after</source>
        <translation>Надурочні після</translation>
    </message>
    <message>
        <source>Work past this in a duty earns more.</source>
        <translation>Роботу понад це в наряді оплачують вище.</translation>
    </message>
    <message>
        <source>Overtime, in per cent more</source>
        <translation>Надурочні, відсотків понад</translation>
    </message>
    <message>
        <source>50 is time and a half.</source>
        <translation>50 — це оплата в півтора раза.</translation>
    </message>
    <message>
        <source>Cost of a duty</source>
        <translation>Вартість наряду</translation>
    </message>
    <message>
        <source>What each duty costs besides its pay, as time.</source>
        <translation>Скільки коштує кожен наряд, крім оплати, у часі.</translation>
    </message>
    <message>
        <source>Cost of a bus</source>
        <translation>Вартість автобуса</translation>
    </message>
    <message>
        <source>What each bus costs for a day, as time.</source>
        <translation>Скільки коштує кожен автобус за день, у часі.</translation>
    </message>
    <message>
        <source>%1 has %L2 trips, over the limit of %L3 for duties. Plan each depot as a project of its own.</source>
        <translation>На %1 рейсів: %L2, понад межу %L3 для нарядів. Плануйте кожне депо окремим проєктом.</translation>
    </message>
    <message>
        <source>The block %1 cannot be kept on %2: its trips %3 and %4 overlap.</source>
        <translation>Випуск %1 не можна зберегти на %2: його рейси %3 і %4 накладаються.</translation>
    </message>
    <message>
        <source>No trip begins, ends or calls at %1.</source>
        <translation>У пункті %1 не починається, не закінчується й не зупиняється жоден рейс.</translation>
    </message>
    <message>
        <source>Empty to %1</source>
        <translation>Без пасажирів → %1</translation>
    </message>
    <message>
        <source>Go without a bus to %1</source>
        <translation>Переїзд без автобуса → %1</translation>
    </message>
    <message>
        <source>Trip %1 to %2</source>
        <translation>Рейс %1 → %2</translation>
    </message>
    <message>
        <source>Route %1 to %2</source>
        <translation>Маршрут %1 → %2</translation>
    </message>
    <message>
        <source>Take bus %1 at %2</source>
        <translation>Прийняти автобус %1, %2</translation>
    </message>
    <message>
        <source>%1, from duty %2</source>
        <translation>%1, від наряду %2</translation>
    </message>
    <message>
        <source>Leave bus %1</source>
        <translation>Залишити автобус %1</translation>
    </message>
    <message>
        <source>%1 to duty %2, who drives on at %3</source>
        <translation>%1 нарядові %2, що вирушає о %3</translation>
    </message>
    <message>
        <source>Rest at %1, %2</source>
        <translation>Відпочинок: %1, %2</translation>
    </message>
    <message>
        <source>Unpaid at %1, %2</source>
        <translation>Без оплати: %1, %2</translation>
    </message>
    <message>
        <source>Meal at %1, %2</source>
        <translation>Обід: %1, %2</translation>
    </message>
    <message>
        <source>Wait at %1, %2</source>
        <translation>Очікування: %1, %2</translation>
    </message>
    <message>
        <source>Duty %1</source>
        <translation>Наряд %1</translation>
    </message>
    <message>
        <source>Paid %1</source>
        <translation>Оплачено %1</translation>
    </message>
    <message>
        <source>Sign on at %1</source>
        <translation>Початок роботи: %1</translation>
    </message>
    <message>
        <source>Sign off</source>
        <translation>Кінець роботи</translation>
    </message>
    <message>
        <source>Bus %1</source>
        <translation>Автобус %1</translation>
    </message>
    <message>
        <source>From %1 at %2, to %3 at %4</source>
        <translation>Виїзд: %1 о %2. Повернення: %3 о %4</translation>
    </message>
    <message>
        <source>No duty from %1</source>
        <translation>Без наряду, %1</translation>
    </message>
    <message>
        <source>Duty %1 from %2</source>
        <translation>Наряд %1, %2</translation>
    </message>
    <message>
        <source>Duty</source>
        <comment>a numbered one</comment>
        <translation>Наряд</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>From and to</source>
        <translation>Від і до</translation>
    </message>
    <message>
        <source>Worked</source>
        <translation>Робота</translation>
    </message>
    <message>
        <source>Paid</source>
        <translation>Оплачено</translation>
    </message>
    <message>
        <source>Buses</source>
        <translation>Автобуси</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Денний</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Пізній</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Розривний</translation>
    </message>
    <message>
        <source>Duties, %1, %2</source>
        <translation>Наряди, %1, %2</translation>
    </message>
    <message>
        <source>Trip %1</source>
        <translation>Рейс %1</translation>
    </message>
    <message>
        <source>Route %1</source>
        <translation>Маршрут %1</translation>
    </message>
    <message>
        <source>Buses: %1 · Duties: %2 · Splits: %3 · Paid: %4 · Cost: %5</source>
        <translation>Автобусів: %1 · Нарядів: %2 · Розривних: %3 · Оплачено: %4 · Вартість: %5</translation>
    </message>
    <message>
        <source>No duties for these blocks cost less than %1, so the cost is %2.</source>
        <translation>Жодні наряди для цих випусків не коштують менше за %1, тож вартість — %2.</translation>
    </message>
    <message numerus="yes">
        <source>No fewer than %n bus(es) can run the trips.</source>
        <translation>
            <numerusform>Рейси не виконати менш ніж %n автобусом.</numerusform>
            <numerusform>Рейси не виконати менш ніж %n автобусами.</numerusform>
            <numerusform>Рейси не виконати менш ніж %n автобусами.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At least %n bus(es) are needed: so many trips leave from %1 to %2, and no bus can run two of them.</source>
        <translation>
            <numerusform>Потрібен щонайменше %n автобус: стільки рейсів вирушає від %1 до %2, і жоден автобус не виконає двох із них.</numerusform>
            <numerusform>Потрібні щонайменше %n автобуси: стільки рейсів вирушає від %1 до %2, і жоден автобус не виконає двох із них.</numerusform>
            <numerusform>Потрібно щонайменше %n автобусів: стільки рейсів вирушає від %1 до %2, і жоден автобус не виконає двох із них.</numerusform>
        </translation>
    </message>
    <message>
        <source>That leaves out the round trips with a night away.</source>
        <translation>Обороти з ночівлею тут не враховано.</translation>
    </message>
    <message>
        <source>That is for new blocks, with the layovers of your rules.</source>
        <translation>Це для нових випусків, із відстоями за вашими правилами.</translation>
    </message>
    <message>
        <source>the least</source>
        <translation>найменша</translation>
    </message>
    <message>
        <source>within %1 %</source>
        <translation>у межах %1 %</translation>
    </message>
    <message>
        <source>The present duties: %1 on %2, paid %3, at a cost of %4.</source>
        <translation>Чинні наряди: %1, %2, оплачено %3, вартість %4.</translation>
    </message>
    <message numerus="yes">
        <source>%n duty(s)</source>
        <translation>
            <numerusform>%n наряд</numerusform>
            <numerusform>%n наряди</numerusform>
            <numerusform>%n нарядів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bus(es)</source>
        <translation>
            <numerusform>%n автобус</numerusform>
            <numerusform>%n автобуси</numerusform>
            <numerusform>%n автобусів</numerusform>
        </translation>
    </message>
    <message>
        <source>They leave some trips without a duty, so the costs cannot be compared.</source>
        <translation>Деякі рейси в них без наряду, тож вартість порівняти не можна.</translation>
    </message>
    <message>
        <source>Duty %1: %2.</source>
        <translation>Наряд %1: %2.</translation>
    </message>
    <message>
        <source>The day: %1.</source>
        <translation>День: %1.</translation>
    </message>
    <message>
        <source>Bus %1: %2.</source>
        <translation>Автобус %1: %2.</translation>
    </message>
    <message>
        <source>No duty has %1.</source>
        <translation>Без наряду: %1.</translation>
    </message>
    <message>
        <source>No duty has %1. As a duty by itself, %2.</source>
        <translation>Без наряду: %1. Як окремий наряд: %2.</translation>
    </message>
    <message>
        <source>No depot can reach %1 (%2). Give a travel time.</source>
        <translation>Із жодного депо не дістатися до рейсу %1 (%2). Вкажіть час переїзду.</translation>
    </message>
    <message>
        <source>Bus %1 has only %2 from %3 to %4 at %5, where the travel time is %6.</source>
        <translation>Автобус %1 має лише %2 на шлях %3 → %4 о %5, хоча час переїзду — %6.</translation>
    </message>
    <message>
        <source>Each bus waits at least %1 after a trip, and the usual trip takes %2. That shortest layover is the likely cause of so many buses: in a town it is 0 to 15 minutes.</source>
        <translation>Кожен автобус стоїть після рейсу щонайменше %1, а звичайний рейс триває %2. Найімовірніше, стільки автобусів потрібно саме через цей відстій: у місті він становить від 0 до 15 хвилин.</translation>
    </message>
    <message>
        <source>Rests and weekly limits depend on who works which duties, and are not checked here.</source>
        <translation>Відпочинок і тижневі межі залежать від того, хто працює за якими нарядами, і тут не перевіряються.</translation>
    </message>
    <message>
        <source>Make duties again</source>
        <translation>Скласти наряди знову</translation>
    </message>
    <message>
        <source>Why so many buses?</source>
        <translation>Чому стільки автобусів?</translation>
    </message>
    <message>
        <source>Show ours today</source>
        <translation>Показати чинні</translation>
    </message>
    <message>
        <source>Duties depend on your garage, your relief places and your agreement. Homeward can suggest them from the trips.</source>
        <translation>Наряди залежать від гаража, пунктів перезмінки й угоди. Homeward може запропонувати їх за рейсами.</translation>
    </message>
    <message>
        <source>See the suggestions</source>
        <translation>Переглянути пропозиції</translation>
    </message>
    <message>
        <source>Kind of day</source>
        <translation>Вид дня</translation>
    </message>
    <message>
        <source>Locked duties stay as they are.</source>
        <translation>Заблоковані наряди лишаються як є.</translation>
    </message>
    <message>
        <source>Looking for cheaper duties…</source>
        <translation>Пошук дешевших нарядів…</translation>
    </message>
    <message>
        <source>Set up…</source>
        <translation>Налаштувати…</translation>
    </message>
    <message>
        <source>Import our duties</source>
        <translation>Імпортувати наші наряди</translation>
    </message>
    <message>
        <source>By duty</source>
        <translation>За нарядами</translation>
    </message>
    <message>
        <source>By bus</source>
        <translation>За автобусами</translation>
    </message>
    <message numerus="yes">
        <source>%n date(s)</source>
        <translation>
            <numerusform>%n дата</numerusform>
            <numerusform>%n дати</numerusform>
            <numerusform>%n дат</numerusform>
        </translation>
    </message>
    <message>
        <source>Hollow: an empty run · ▼ another duty · Drag a trip to another bus to swap the ends of the two blocks</source>
        <translation>Порожній прямокутник: рух без пасажирів · ▼ інший наряд · Перетягніть рейс на інший автобус, щоб поміняти кінці випусків</translation>
    </message>
    <message>
        <source>Hollow: an empty run, or if low a transfer · ▼ another bus · Drag a piece to another duty, or with Shift from one trip on</source>
        <translation>Порожній прямокутник: рух без пасажирів, низький — переїзд · ▼ інший автобус · Перетягніть частину на інший наряд, із Shift — від одного рейсу</translation>
    </message>
    <message>
        <source>Empty run, %1</source>
        <translation>Без пасажирів, %1</translation>
    </message>
    <message>
        <source>Transfer, %1</source>
        <translation>Переїзд, %1</translation>
    </message>
    <message>
        <source>Arrives %1</source>
        <translation>Прибуття %1</translation>
    </message>
    <message>
        <source>A new duty</source>
        <translation>Новий наряд</translation>
    </message>
    <message>
        <source>Swap the rest with another bus</source>
        <translation>Поміняти решту з іншим автобусом</translation>
    </message>
    <message>
        <source>Give to another duty</source>
        <translation>Передати іншому нарядові</translation>
    </message>
    <message>
        <source>Relieve duty %1 one trip later</source>
        <translation>Змінити наряд %1 на рейс пізніше</translation>
    </message>
    <message>
        <source>Let duty %1 take over one trip earlier</source>
        <translation>Передати автобус нарядові %1 на рейс раніше</translation>
    </message>
    <message>
        <source>Paid time</source>
        <translation>Оплачений час</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Вартість</translation>
    </message>
    <message>
        <source>Against ours today</source>
        <translation>Проти чинних</translation>
    </message>
    <message numerus="yes">
        <source>%n split(s)</source>
        <translation>
            <numerusform>%n розривний</numerusform>
            <numerusform>%n розривні</numerusform>
            <numerusform>%n розривних</numerusform>
        </translation>
    </message>
    <message>
        <source>%1; at most %2 % are allowed</source>
        <translation>%1; дозволено до %2 %</translation>
    </message>
    <message>
        <source>%1 for each hour of trips</source>
        <translation>%1 на годину рейсів</translation>
    </message>
    <message>
        <source>Without the work that has no duty</source>
        <translation>Без роботи, що не має наряду</translation>
    </message>
    <message>
        <source>Still working…</source>
        <translation>Ще триває пошук…</translation>
    </message>
    <message>
        <source>Proven least for these blocks</source>
        <translation>Доведено найменша для цих випусків</translation>
    </message>
    <message>
        <source>%1 of the least for these blocks</source>
        <translation>%1 від мінімуму випусків</translation>
    </message>
    <message>
        <source>The timetable&apos;s blocks</source>
        <translation>Випуски з розкладу</translation>
    </message>
    <message>
        <source>Proven fewest</source>
        <translation>Доведено найменше</translation>
    </message>
    <message>
        <source>The trips alone need %1</source>
        <translation>Самим рейсам потрібно %1</translation>
    </message>
    <message>
        <source>Some trips have no duty</source>
        <translation>Деякі рейси без наряду</translation>
    </message>
    <message>
        <source>The same cost</source>
        <translation>Та сама вартість</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1 на день</translation>
    </message>
    <message>
        <source>Today: %1 on %2</source>
        <translation>Чинні: %1, %2</translation>
    </message>
    <message>
        <source>swap the ends of two blocks</source>
        <translation>обмін кінцями двох випусків</translation>
    </message>
    <message>
        <source>move a piece</source>
        <translation>перенесення частини наряду</translation>
    </message>
    <message>
        <source>The two buses cannot swap there: one has not the time, or its block is kept.</source>
        <translation>Ці автобуси не можуть тут помінятися: одному бракує часу, або його випуск збережено.</translation>
    </message>
    <message>
        <source>A locked duty, or one with a night away, stays as it is.</source>
        <translation>Заблокований наряд або наряд із ночівлею лишається як є.</translation>
    </message>
    <message>
        <source>It costs the same.</source>
        <translation>Вартість та сама.</translation>
    </message>
    <message>
        <source>Cost: %1.</source>
        <translation>Вартість: %1.</translation>
    </message>
    <message>
        <source>It breaks no rule.</source>
        <translation>Жодного правила не порушено.</translation>
    </message>
    <message>
        <source>That cannot be done.</source>
        <translation>Так зробити не можна.</translation>
    </message>
    <message>
        <source>This breaks a rule.</source>
        <translation>Це порушує правило.</translation>
    </message>
    <message>
        <source>Do it anyway</source>
        <translation>Усе одно зробити</translation>
    </message>
    <message>
        <source>Print the duties</source>
        <translation>Друк нарядів</translation>
    </message>
    <message>
        <source>The list of duties</source>
        <translation>Список нарядів</translation>
    </message>
    <message>
        <source>Duty cards</source>
        <translation>Картки нарядів</translation>
    </message>
    <message>
        <source>Running boards</source>
        <translation>Розклади автобусів</translation>
    </message>
    <message>
        <source>Tables of duty and trip (*.csv *.tsv *.txt *.xlsx *.xls *.ods)</source>
        <translation>Таблиці нарядів і рейсів (*.csv *.tsv *.txt *.xlsx *.xls *.ods)</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Нічого не імпортовано.</translation>
    </message>
    <message>
        <source>import our duties</source>
        <translation>імпорт наших нарядів</translation>
    </message>
    <message>
        <source>Print its card</source>
        <translation>Друк картки</translation>
    </message>
    <message>
        <source>No duty</source>
        <translation>Без наряду</translation>
    </message>
    <message>
        <source>lock a duty</source>
        <translation>блокування наряду</translation>
    </message>
    <message>
        <source>unlock a duty</source>
        <translation>розблокування наряду</translation>
    </message>
    <message>
        <source>No trip runs in the year from the week of the plan.</source>
        <translation>Протягом року від тижня плану немає жодного рейсу.</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1 від %2</translation>
    </message>
    <message>
        <source>make the duties again</source>
        <translation>складання нарядів знову</translation>
    </message>
    <message>
        <source>The search was stopped before it had any duties.</source>
        <translation>Пошук зупинено, перш ніж він знайшов наряди.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Заблок.</translation>
    </message>
    <message>
        <source>unpaid %1</source>
        <translation>без оплати %1</translation>
    </message>
    <message>
        <source>unpaid</source>
        <translation>без оплати</translation>
    </message>
    <message>
        <source>meal</source>
        <translation>обід</translation>
    </message>
    <message>
        <source>min</source>
        <translation>хв</translation>
    </message>
    <message>
        <source>Set up duties</source>
        <translation>Налаштування нарядів</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Як є</translation>
    </message>
    <message>
        <source>A town&apos;s, to start from</source>
        <translation>Міська, для початку</translation>
    </message>
    <message>
        <source>A coach firm&apos;s, to start from</source>
        <translation>Міжміська, для початку</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Угода</translation>
    </message>
    <message>
        <source>These are suggested from your trips. Every term of the agreement is under Rules.</source>
        <translation>Це запропоновано за вашими рейсами. Усі умови угоди — у «Правилах».</translation>
    </message>
    <message>
        <source>Every term of the agreement is under Rules.</source>
        <translation>Усі умови угоди — у «Правилах».</translation>
    </message>
    <message>
        <source>Where is the garage?</source>
        <translation>Де гараж?</translation>
    </message>
    <message>
        <source>Choose a place, or type the name of a garage at which no trip calls.</source>
        <translation>Виберіть пункт або впишіть назву гаража, де не буває рейсів.</translation>
    </message>
    <message>
        <source>From there to %1</source>
        <translation>Звідти до пункту %1</translation>
    </message>
    <message>
        <source>Crews may change</source>
        <translation>Екіпажі можуть мінятися</translation>
    </message>
    <message>
        <source>Meals may be taken</source>
        <translation>Можна обідати</translation>
    </message>
    <message>
        <source>Keep the timetable&apos;s blocks</source>
        <translation>Зберегти випуски з розкладу</translation>
    </message>
    <message>
        <source>Keep our present duties as they are</source>
        <translation>Зберегти наші чинні наряди як є</translation>
    </message>
    <message>
        <source>Work every line by round trips</source>
        <translation>Усі маршрути — оборотами</translation>
    </message>
    <message>
        <source>set up duties</source>
        <translation>налаштування нарядів</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (продовження)</translation>
    </message>
    <message>
        <source>These bind and price duties. Start from:</source>
        <translation>Ці умови обмежують наряди й визначають їхню вартість. Почати з угоди:</translation>
    </message>
    <message>
        <source>A town&apos;s</source>
        <translation>Міської</translation>
    </message>
    <message>
        <source>A coach firm&apos;s</source>
        <translation>Міжміської</translation>
    </message>
    <message>
        <source>Blocks and duties</source>
        <translation>Випуски й наряди</translation>
    </message>
    <message>
        <source>a number of metres such as 300</source>
        <translation>кількість метрів, як-от 300</translation>
    </message>
    <message>
        <source>These trips did not come from a GTFS feed, so there is no trips.txt.</source>
        <translation>Ці рейси не з GTFS, тож файла trips.txt немає.</translation>
    </message>
    <message>
        <source>A town&apos;s buses and duties</source>
        <translation>Автобуси й наряди міста</translation>
    </message>
    <message>
        <source>Besides the depots</source>
        <translation>Крім депо</translation>
    </message>
    <message>
        <source>breaks of %1 on the way</source>
        <translation>перерви в дорозі: %1</translation>
    </message>
    <message>
        <source>it needs a break that the timetable does not list</source>
        <translation>потрібна перерва, якої немає в розкладі</translation>
    </message>
    <message>
        <source>A duty with a night away counts one bus, on the day that it leaves. With those of the days before, more buses are out at once.</source>
        <translation>Наряд із ночівлею враховано як один автобус, у день виїзду. Разом із нарядами попередніх днів у дорозі водночас більше автобусів.</translation>
    </message>
    <message>
        <source>Most duties are splits, because the agreement neither limits them nor guarantees any pay.</source>
        <translation>Більшість нарядів розривні, бо угода їх не обмежує й не гарантує оплати.</translation>
    </message>
    <message>
        <source>That is %1.</source>
        <translation>Це %1.</translation>
    </message>
    <message>
        <source>This is looser than the preset %1: %2.</source>
        <translation>Це м’якше, ніж у наборі %1: %2.</translation>
    </message>
    <message>
        <source>%1 keeps the rules only with a further break on the way, or a relief place among its calls.</source>
        <translation>%1 дотримує правил лише з додатковою перервою в дорозі або з пунктом перезмінки серед його зупинок.</translation>
    </message>
    <message>
        <source>Early</source>
        <comment>of a duty</comment>
        <translation>Ранній</translation>
    </message>
    <message>
        <source>Night</source>
        <comment>of a duty</comment>
        <translation>Нічний</translation>
    </message>
    <message>
        <source>Away</source>
        <comment>of a duty</comment>
        <translation>З ночівлею</translation>
    </message>
    <message>
        <source>The flags for duties bind nothing without --duties or --rota.</source>
        <translation>Без --duties або --rota параметри нарядів ні на що не впливають.</translation>
    </message>
    <message>
        <source>No duty can be made of these trips.</source>
        <translation>З цих рейсів не можна скласти жодного наряду.</translation>
    </message>
    <message>
        <source>CSV holds one rota, and there are %1. Write XLSX, which has a sheet for each.</source>
        <translation>CSV уміщує одну ротацію, а їх %1. Запишіть XLSX: там є аркуш для кожної.</translation>
    </message>
    <message>
        <source>Max hours</source>
        <translation>Макс. годин</translation>
    </message>
    <message>
        <source>Works on</source>
        <translation>Робочі дні</translation>
    </message>
    <message>
        <source>Earliest sign-on</source>
        <translation>Початок не раніше</translation>
    </message>
    <message>
        <source>Latest sign-off</source>
        <translation>Кінець не пізніше</translation>
    </message>
    <message>
        <source>Works nights</source>
        <translation>Працює вночі</translation>
    </message>
    <message>
        <source>Phone</source>
        <translation>Телефон</translation>
    </message>
    <message>
        <source>Only these routes</source>
        <translation>Лише ці маршрути</translation>
    </message>
    <message>
        <source>no</source>
        <comment>works no nights</comment>
        <translation>ні</translation>
    </message>
    <message>
        <source>%1 is not a time of day. Write it like 06:30.</source>
        <translation>%1 — не час доби. Пишіть так: 06:30.</translation>
    </message>
    <message>
        <source>%1 is not a list of weekdays. Write it like Mon-Fri or Sat, Sun.</source>
        <translation>%1 — не перелік днів тижня. Пишіть так: пн-пт або сб, нд.</translation>
    </message>
    <message>
        <source>%1 does not say whether the crew works nights. Write yes or no.</source>
        <translation>З %1 не зрозуміло, чи працює екіпаж уночі. Напишіть «так» або «ні».</translation>
    </message>
    <message>
        <source>%1 is not a line of the company. Write its two places, like Alder – Brook, the number of a route, or nothing for all lines.</source>
        <translation>%1 — не маршрут компанії. Напишіть два його пункти, як-от Вільхів – Струмок, номер маршруту або нічого для всіх маршрутів.</translation>
    </message>
    <message>
        <source>Duty %1 of %2 is in row %3 of the rota already.</source>
        <translation>Наряд %1 (%2) уже є в рядку %3 ротації.</translation>
    </message>
    <message>
        <source>Duty %1 is of another depot than the duties before it. Give each depot a sheet.</source>
        <translation>Наряд %1 належить іншому депо, ніж попередні. Дайте кожному депо свій аркуш.</translation>
    </message>
    <message>
        <source>%1 has no duty %2. Write a duty&apos;s number, spare or off.</source>
        <translation>%1: немає наряду %2. Напишіть номер наряду, «резерв» або «вих».</translation>
    </message>
    <message>
        <source>No rota is here. It needs a column for each weekday, with the numbers of duties.</source>
        <translation>Тут немає ротації. Потрібен стовпець для кожного дня тижня з номерами нарядів.</translation>
    </message>
    <message>
        <source>the week has %1 more than the crew&apos;s most hours</source>
        <translation>за тиждень на %1 більше, ніж дозволено екіпажу</translation>
    </message>
    <message>
        <source>%1 of work is on a weekday that the crew does not work</source>
        <translation>%1 роботи припадає на день тижня, коли екіпаж не працює</translation>
    </message>
    <message>
        <source>sign-on is %1 before the crew&apos;s earliest</source>
        <translation>початок роботи на %1 раніше, ніж дозволено екіпажу</translation>
    </message>
    <message>
        <source>sign-off is %1 after the crew&apos;s latest</source>
        <translation>кінець роботи на %1 пізніше, ніж дозволено екіпажу</translation>
    </message>
    <message>
        <source>%1 away from home is at night, and the crew works no nights</source>
        <translation>%1 відсутності припадає на ніч, а екіпаж уночі не працює</translation>
    </message>
    <message numerus="yes">
        <source>Takes %n spare day(s).</source>
        <translation>
            <numerusform>Займає %n резервний день.</numerusform>
            <numerusform>Займає %n резервні дні.</numerusform>
            <numerusform>Займає %n резервних днів.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n piece(s) as overtime.</source>
        <translation>
            <numerusform>%n частина понаднормово.</numerusform>
            <numerusform>%n частини понаднормово.</numerusform>
            <numerusform>%n частин понаднормово.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Another depot sends a crew %n time(s).</source>
        <translation>
            <numerusform>Інше депо надсилає екіпаж %n раз.</numerusform>
            <numerusform>Інше депо надсилає екіпаж %n рази.</numerusform>
            <numerusform>Інше депо надсилає екіпаж %n разів.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Changes %n other day(s).</source>
        <translation>
            <numerusform>Змінює ще %n день.</numerusform>
            <numerusform>Змінює ще %n дні.</numerusform>
            <numerusform>Змінює ще %n днів.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is uncovered: each crew of its depot is at work or absent then.</source>
        <translation>%1 не покрито: усі екіпажі депо тоді працюють або відсутні.</translation>
    </message>
    <message>
        <source>%1 is uncovered. Nearest: %2.</source>
        <translation>%1 не покрито. Найближче: %2.</translation>
    </message>
    <message>
        <source>spare</source>
        <comment>in a narrow cell</comment>
        <translation>резерв</translation>
    </message>
    <message>
        <source>E M L N S A</source>
        <comment>early, middle, late, night, split, night away</comment>
        <translation>Р Д П Н Ч В</translation>
    </message>
    <message>
        <source>%1 (part)</source>
        <translation>%1 (частина)</translation>
    </message>
    <message>
        <source>Empty run, %1 to %2: %3</source>
        <translation>Порожній пробіг, %1 – %2: %3</translation>
    </message>
    <message>
        <source>No lawful duty can hold it.</source>
        <translation>Жоден законний наряд його не вміщує.</translation>
    </message>
    <message>
        <source>Duty number</source>
        <translation>Номер наряду</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>Автобус</translation>
    </message>
    <message>
        <source>Empty run</source>
        <translation>Порожній пробіг</translation>
    </message>
    <message>
        <source>the fewest possible for these duties</source>
        <translation>найменше можливе для цих нарядів</translation>
    </message>
    <message>
        <source>these duties need at least %1</source>
        <translation>ці наряди потребують щонайменше %1</translation>
    </message>
    <message numerus="yes">
        <source>%n duty(s) uncovered</source>
        <translation>
            <numerusform>не покрито %n наряд</numerusform>
            <numerusform>не покрито %n наряди</numerusform>
            <numerusform>не покрито %n нарядів</numerusform>
        </translation>
    </message>
    <message>
        <source>Row</source>
        <comment>of a rota</comment>
        <translation>Рядок</translation>
    </message>
    <message>
        <source>Fixed rows</source>
        <translation>Сталі рядки</translation>
    </message>
    <message>
        <source>Rotates weekly</source>
        <translation>Зміщується щотижня</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n row(s), and no crew for %2 of them.</source>
        <translation>
            <numerusform>%1: %n рядок, із них без екіпажу — %2.</numerusform>
            <numerusform>%1: %n рядки, із них без екіпажу — %2.</numerusform>
            <numerusform>%1: %n рядків, із них без екіпажу — %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>In this week: %1.</source>
        <translation>Цього тижня: %1.</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, з дати: %2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>two lengths</comment>
        <translation>від %1 до %2</translation>
    </message>
    <message>
        <source>The depot has %1, and needs at least %2</source>
        <translation>У депо їх %1, а потрібно щонайменше %2</translation>
    </message>
    <message>
        <source>Proven fewest for these duties</source>
        <translation>Доведено найменше для цих нарядів</translation>
    </message>
    <message>
        <source>No fewer than %1 can work these duties</source>
        <translation>Для цих нарядів потрібно не менше ніж %1</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s)</source>
        <translation>
            <numerusform>%n рядок</numerusform>
            <numerusform>%n рядки</numerusform>
            <numerusform>%n рядків</numerusform>
        </translation>
    </message>
    <message>
        <source>Paid time in a week: %1.</source>
        <translation>Оплачуваний час за тиждень: %1.</translation>
    </message>
    <message>
        <source>Whole weekends off: %1. Days off that stand alone: %2.</source>
        <translation>Вільних субот із неділями: %1. Поодиноких вихідних: %2.</translation>
    </message>
    <message>
        <source>Starts move by %1 a day on average.</source>
        <translation>Початок роботи зсувається в середньому на %1 за день.</translation>
    </message>
    <message>
        <source>Row %1, %2: %3.</source>
        <translation>Рядок %1, %2: %3.</translation>
    </message>
    <message>
        <source>No row has these duties: %1.</source>
        <translation>Цих нарядів немає в жодному рядку: %1.</translation>
    </message>
    <message>
        <source>A fixed row with work at the weekend never has one off. Let the rota rotate.</source>
        <translation>Сталий рядок із роботою в суботу чи неділю ніколи не має їх вільними. Увімкніть зміщення.</translation>
    </message>
    <message>
        <source>Row %1, %2: there is no duty %3 any more.</source>
        <translation>Рядок %1, %2: наряду %3 більше немає.</translation>
    </message>
    <message>
        <source>Without a row, and so first to cover: %1.</source>
        <translation>Без рядка, тож підміняють першими: %1.</translation>
    </message>
    <message>
        <source>empty run</source>
        <translation>порожній пробіг</translation>
    </message>
    <message>
        <source>%1 bus %2 from %3 (%4)</source>
        <translation>%1 автобус %2, %3 (%4)</translation>
    </message>
    <message numerus="yes">
        <source>At most %n bus(es) are out at once.</source>
        <translation>
            <numerusform>Водночас на лінії щонайбільше %n автобус.</numerusform>
            <numerusform>Водночас на лінії щонайбільше %n автобуси.</numerusform>
            <numerusform>Водночас на лінії щонайбільше %n автобусів.</numerusform>
        </translation>
    </message>
    <message>
        <source>Uncovered duties: %1.</source>
        <translation>Непокритих нарядів: %1.</translation>
    </message>
    <message>
        <source>Changes: %1. Duties that change crew: %2. Crews to tell: %3.</source>
        <translation>Змін: %1. Нарядів з іншим екіпажем: %2. Повідомити екіпажів: %3.</translation>
    </message>
    <message>
        <source>No work of their depot meets the terms of: %1.</source>
        <translation>Жодна робота їхнього депо не відповідає умовам: %1.</translation>
    </message>
    <message>
        <source>The contracts add up to %1 hours a week, for %2 of duties.</source>
        <translation>Договори дають %1 год на тиждень, а наряди потребують %2.</translation>
    </message>
    <message>
        <source>The contracts add up to %1 hours a week, for %2 of round trips.</source>
        <translation>Договори дають %1 год на тиждень, а обороти потребують %2.</translation>
    </message>
    <message numerus="yes">
        <source>In %1, %n crew(s) work the plan “%2”, and are away for at most %3.</source>
        <translation>
            <numerusform>%1: за планом «%2» працює %n екіпаж, відсутність — щонайбільше %3.</numerusform>
            <numerusform>%1: за планом «%2» працюють %n екіпажі, відсутність — щонайбільше %3.</numerusform>
            <numerusform>%1: за планом «%2» працює %n екіпажів, відсутність — щонайбільше %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Below is the shortest plan of round trips, to compare.</source>
        <translation>Нижче для порівняння — найкоротший план оборотів.</translation>
    </message>
    <message>
        <source>Duties, without a rota</source>
        <translation>Наряди без ротації</translation>
    </message>
    <message>
        <source>Duties, by a rota</source>
        <translation>Наряди за ротацією</translation>
    </message>
    <message>
        <source>the day has more than one duty (%1 over)</source>
        <translation>на день припадає більше одного наряду (зайвих: %1)</translation>
    </message>
    <message numerus="yes">
        <source>%n crew(s) have hours a week but no max hours, so nothing keeps a week near the contract.</source>
        <translation>
            <numerusform>%n екіпаж має години на тиждень без максимуму, тож ніщо не тримає тиждень близько до договору.</numerusform>
            <numerusform>%n екіпажі мають години на тиждень без максимуму, тож ніщо не тримає тиждень близько до договору.</numerusform>
            <numerusform>%n екіпажів мають години на тиждень без максимуму, тож ніщо не тримає тиждень близько до договору.</numerusform>
        </translation>
    </message>
    <message>
        <source>Cap each at a fifth over</source>
        <translation>Обмежити: на п’яту частину більше</translation>
    </message>
    <message>
        <source>%1: has %2, and its roster takes %3.</source>
        <translation>%1: має %2, а графік займає %3.</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Резерв</translation>
    </message>
    <message>
        <source>Stops are one place within</source>
        <translation>Зупинки є одним пунктом у межах</translation>
    </message>
    <message>
        <source>m</source>
        <comment>metres</comment>
        <translation>м</translation>
    </message>
    <message>
        <source>Hours from sign-on to sign-off, less unpaid gaps</source>
        <translation>Години від початку до кінця роботи без неоплачуваних перерв</translation>
    </message>
    <message>
        <source>Hours over the contract, or under it</source>
        <translation>Години понад договір або менше за нього</translation>
    </message>
    <message>
        <source>A roster gives each duty of a month to a named crew, within the rest rules. List your crews first, or let Homeward say how many you need.</source>
        <translation>Графік змінності віддає кожен наряд місяця певному екіпажу з дотриманням правил відпочинку. Спершу внесіть екіпажі, або Homeward скаже, скільки їх потрібно.</translation>
    </message>
    <message>
        <source>the shortest plan has %1</source>
        <translation>у найкоротшому плані — %1</translation>
    </message>
    <message>
        <source>Spare: ready to be called</source>
        <translation>Резерв: готовий до виклику</translation>
    </message>
    <message>
        <source>Contract: %1 (%2)</source>
        <translation>Договір: %1 (%2)</translation>
    </message>
    <message>
        <source>Rota</source>
        <translation>Ротація</translation>
    </message>
    <message>
        <source>Each crew keeps its row.</source>
        <translation>Кожен екіпаж лишається у своєму рядку.</translation>
    </message>
    <message>
        <source>Each Monday every crew moves down a row.</source>
        <translation>Щопонеділка кожен екіпаж переходить на рядок нижче.</translation>
    </message>
    <message>
        <source>The rest will be overtime, or stay uncovered where the crews have max hours.</source>
        <translation>Решта буде понаднормовою або лишиться непокритою там, де екіпажі мають максимум годин.</translation>
    </message>
    <message>
        <source>Make it anyway</source>
        <translation>Усе одно скласти</translation>
    </message>
    <message>
        <source>The month is the rota laid on its dates, and goes on where the last one stopped.</source>
        <translation>Місяць — це ротація, накладена на його дати. Він продовжує попередній.</translation>
    </message>
    <message>
        <source>Each crew gets duties from day to day, with no pattern that repeats.</source>
        <translation>Кожен екіпаж отримує наряди день за днем, без повторюваного порядку.</translation>
    </message>
    <message>
        <source>The crews work</source>
        <translation>Екіпажі працюють</translation>
    </message>
    <message>
        <source>Making the rota…</source>
        <translation>Складання ротації…</translation>
    </message>
    <message>
        <source>Then, %1: %2</source>
        <translation>Стане, %1: %2</translation>
    </message>
    <message>
        <source>import our rota</source>
        <translation>імпорт нашої ротації</translation>
    </message>
    <message>
        <source>A rota of their own</source>
        <translation>Окрема ротація</translation>
    </message>
    <message>
        <source>Its name, such as Earlies</source>
        <translation>Її назва, як-от «Ранні»</translation>
    </message>
    <message>
        <source>The depot has a rota called %1 already.</source>
        <translation>Депо вже має ротацію з назвою %1.</translation>
    </message>
    <message>
        <source>add a rota</source>
        <translation>додавання ротації</translation>
    </message>
    <message>
        <source>Give the row to</source>
        <translation>Віддати рядок</translation>
    </message>
    <message>
        <source>give a row to another crew</source>
        <translation>передання рядка іншому екіпажу</translation>
    </message>
    <message>
        <source>make the rota again</source>
        <translation>повторне складання ротації</translation>
    </message>
    <message>
        <source>mend the rota</source>
        <translation>виправлення ротації</translation>
    </message>
    <message>
        <source>Import our rota</source>
        <translation>Імпортувати нашу ротацію</translation>
    </message>
    <message>
        <source>Print the rota</source>
        <translation>Друк ротації</translation>
    </message>
    <message>
        <source>change the rota</source>
        <translation>зміна ротації</translation>
    </message>
    <message>
        <source>Add a row below</source>
        <translation>Додати рядок нижче</translation>
    </message>
    <message>
        <source>Remove the rows</source>
        <translation>Видалити рядки</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>Цього тижня</translation>
    </message>
    <message>
        <source>That would change a locked row.</source>
        <translation>Це змінило б заблокований рядок.</translation>
    </message>
    <message>
        <source>The two rows would be paid %1 and %2.</source>
        <translation>Оплачуваний час двох рядків був би %1 і %2.</translation>
    </message>
    <message>
        <source>swap two cells of the rota</source>
        <translation>обмін двох клітинок ротації</translation>
    </message>
    <message>
        <source>Your months are made without this rota.</source>
        <translation>Ваші місяці складаються без цієї ротації.</translation>
    </message>
    <message>
        <source>Follow it from the next one</source>
        <translation>Дотримуватися її з наступного</translation>
    </message>
    <message>
        <source>follow the rota</source>
        <translation>перехід на ротацію</translation>
    </message>
    <message>
        <source>Mend it…</source>
        <translation>Виправити…</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Рядки</translation>
    </message>
    <message>
        <source>Paid time in a week</source>
        <translation>Оплачуваний час за тиждень</translation>
    </message>
    <message>
        <source>With leave and illness</source>
        <translation>З відпустками й хворобами</translation>
    </message>
    <message>
        <source>Homeward&apos;s own</source>
        <translation>Ротація Homeward</translation>
    </message>
    <message>
        <source>The next week</source>
        <translation>Наступний тиждень</translation>
    </message>
    <message>
        <source>Make it again…</source>
        <translation>Скласти знову…</translation>
    </message>
    <message>
        <source>Making the duties and the rota…</source>
        <translation>Складання нарядів і ротації…</translation>
    </message>
    <message>
        <source>%1 on average</source>
        <translation>у середньому %1</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n row(s)</source>
        <translation>
            <numerusform>%1 з %n рядка</numerusform>
            <numerusform>%1 з %n рядків</numerusform>
            <numerusform>%1 з %n рядків</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 in %n week(s)</source>
        <translation>
            <numerusform>%1 за %n тиждень</numerusform>
            <numerusform>%1 за %n тижні</numerusform>
            <numerusform>%1 за %n тижнів</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>At least %n day(s) off in every week</source>
        <translation>
            <numerusform>Щонайменше %n вихідний щотижня</numerusform>
            <numerusform>Щонайменше %n вихідні щотижня</numerusform>
            <numerusform>Щонайменше %n вихідних щотижня</numerusform>
        </translation>
    </message>
    <message>
        <source>at %1 days of leave and %2 % ill</source>
        <translation>за %1 дн. відпустки і %2 % хвороб</translation>
    </message>
    <message>
        <source>Drag a duty to swap it, or type its number. Right-click a row to lock it.</source>
        <translation>Перетягніть наряд, щоб поміняти, або впишіть його номер. Права кнопка блокує рядок.</translation>
    </message>
    <message>
        <source>Next: see the rota</source>
        <translation>Далі: перегляньте ротацію</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>Час</translation>
    </message>
    <message>
        <source>Give the date as --date YYYY-MM-DD.</source>
        <translation>Укажіть дату як --date РРРР-ММ-ДД.</translation>
    </message>
    <message>
        <source>Nothing is saved without --output.</source>
        <translation>Без --output нічого не зберігається.</translation>
    </message>
    <message>
        <source>%1: Several runs are called %2. Add the departure, like 101@06:30.</source>
        <translation>%1: Кілька рейсів мають назву %2. Додайте відправлення, як-от 101@06:30.</translation>
    </message>
    <message>
        <source>%1: %2 has no shift on %3.</source>
        <translation>%1: %2 не має зміни %3.</translation>
    </message>
    <message>
        <source>Give --hire or --work, not both.</source>
        <translation>Укажіть --hire або --work, але не обидва.</translation>
    </message>
    <message>
        <source>%1: No work is called %2 on %3.</source>
        <translation>%1: На %3 немає роботи з назвою %2.</translation>
    </message>
    <message>
        <source>--hold would mend a breach: %1.</source>
        <translation>--hold усунув би порушення: %1.</translation>
    </message>
    <message>
        <source>Added as number %1.</source>
        <translation>Додано під номером %1.</translation>
    </message>
    <message>
        <source>This roster has not been published.</source>
        <translation>Цей графік не оприлюднено.</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Закрито</translation>
    </message>
    <message>
        <source>Opened again</source>
        <translation>Відкрито знову</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Оприлюднено</translation>
    </message>
    <message>
        <source>The roster from %1 to %2 is closed. Open it again to change it.</source>
        <translation>Графік з %1 до %2 закрито. Щоб змінити його, відкрийте його знову.</translation>
    </message>
    <message>
        <source>Sign-on at %1 is too late for work that begins at %2. Record that trip as late first.</source>
        <translation>Початок о %1 запізній для роботи, що починається о %2. Спершу запишіть запізнення цього рейсу.</translation>
    </message>
    <message>
        <source>Sign-off at %1 is too early for work that ends at %2. Record that trip&apos;s real times first.</source>
        <translation>Кінець о %1 заранній для роботи, що закінчується о %2. Спершу запишіть фактичний час цього рейсу.</translation>
    </message>
    <message>
        <source>%1 is not a time. Write it like 14:35, or the minutes like +40.</source>
        <translation>%1 — не час. Пишіть так: 14:35, або хвилини так: +40.</translation>
    </message>
    <message>
        <source>%1 is not a length. Write it like 0:45.</source>
        <translation>%1 — не тривалість. Пишіть так: 0:45.</translation>
    </message>
    <message>
        <source>The end, %1, is not after the start, %2.</source>
        <translation>Кінець, %1, не пізніший за початок, %2.</translation>
    </message>
    <message>
        <source>%1 is not a number of per cent. Write it like 25.</source>
        <translation>%1 — не кількість відсотків. Пишіть так: 25.</translation>
    </message>
    <message>
        <source>%1 is not an amount. Write it like 14.50.</source>
        <translation>%1 — не сума. Пишіть так: 14,50.</translation>
    </message>
    <message>
        <source>Write the next day like 01:30 +1.</source>
        <translation>Наступний день пишіть так: 01:30 +1.</translation>
    </message>
    <message>
        <source>There is no bus %1.</source>
        <translation>Автобуса %1 немає.</translation>
    </message>
    <message>
        <source>The way there</source>
        <translation>Дорога туди</translation>
    </message>
    <message>
        <source>From the depot</source>
        <translation>Від депо</translation>
    </message>
    <message>
        <source>Breaks on each way</source>
        <translation>Перерви в кожен бік</translation>
    </message>
    <message>
        <source>The way back</source>
        <translation>Дорога назад</translation>
    </message>
    <message>
        <source>The way back begins before the way there has ended.</source>
        <translation>Дорога назад починається раніше, ніж закінчується дорога туди.</translation>
    </message>
    <message>
        <source>The breaks leave no time to drive.</source>
        <translation>Перерви не лишають часу на рух.</translation>
    </message>
    <message>
        <source>It is over the limit of %1 days. Enter it in parts.</source>
        <translation>Це понад межу в %1 дн. Внесіть частинами.</translation>
    </message>
    <message>
        <source>A hire needs a customer.</source>
        <translation>Замовлення потребує замовника.</translation>
    </message>
    <message>
        <source>Say what the work is.</source>
        <translation>Укажіть, що це за робота.</translation>
    </message>
    <message>
        <source>%1 is absent then, or is not in that roster.</source>
        <translation>%1 тоді відсутній, або його немає в цьому графіку.</translation>
    </message>
    <message>
        <source>No hire or other work has the number %1.</source>
        <translation>Немає замовлення чи іншої роботи з номером %1.</translation>
    </message>
    <message>
        <source>The dates must be from %1 to %2.</source>
        <translation>Дати мають бути з %1 до %2.</translation>
    </message>
    <message>
        <source>These crews have nothing to swap on these dates.</source>
        <translation>У ці дати цим екіпажам нічим мінятися.</translation>
    </message>
    <message>
        <source>An outside driver needs a name that none of your crews has.</source>
        <translation>Сторонній водій потребує імені, якого не має жоден ваш екіпаж.</translation>
    </message>
    <message>
        <source>Each bus needs a name.</source>
        <translation>Кожен автобус потребує назви.</translation>
    </message>
    <message>
        <source>Bus %1 is there twice.</source>
        <translation>Автобус %1 указано двічі.</translation>
    </message>
    <message>
        <source>Bus %1 is off the road then, or is still out.</source>
        <translation>Автобус %1 тоді не на ходу або ще на лінії.</translation>
    </message>
    <message>
        <source>shift %1</source>
        <translation>зміна %1</translation>
    </message>
    <message>
        <source>%1 until %2</source>
        <translation>%1 до %2</translation>
    </message>
    <message>
        <source>outside driver</source>
        <translation>сторонній водій</translation>
    </message>
    <message>
        <source>Planned hours</source>
        <translation>Години за планом</translation>
    </message>
    <message>
        <source>Days of leave</source>
        <translation>Дні відпустки</translation>
    </message>
    <message>
        <source>Days ill</source>
        <translation>Дні хвороби</translation>
    </message>
    <message>
        <source>Week from</source>
        <translation>Тиждень від</translation>
    </message>
    <message>
        <source>Weeks</source>
        <translation>Тижні</translation>
    </message>
    <message>
        <source>Hire: %1</source>
        <translation>Замовлення: %1</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>Випуск %1</translation>
    </message>
    <message>
        <source>Too few buses are left. None is free for: %1.</source>
        <translation>Бракує автобусів. Немає вільного для: %1.</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Готовність</translation>
    </message>
    <message>
        <source>Rest</source>
        <translation>Відпочинок</translation>
    </message>
    <message>
        <source>Published %1</source>
        <translation>Оприлюднено %1</translation>
    </message>
    <message numerus="yes">
        <source>%n day(s) changed since</source>
        <translation>
            <numerusform>відтоді змінено %n день</numerusform>
            <numerusform>відтоді змінено %n дні</numerusform>
            <numerusform>відтоді змінено %n днів</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <comment>a trip is held</comment>
        <translation>%1 на %2</translation>
    </message>
    <message>
        <source>Hold %1</source>
        <translation>Затримати %1</translation>
    </message>
    <message>
        <source>There is no roster from %1 to %2.</source>
        <translation>Немає графіка з %1 до %2.</translation>
    </message>
    <message>
        <source>hire</source>
        <comment>in a narrow cell</comment>
        <translation>замов.</translation>
    </message>
    <message>
        <source>other</source>
        <comment>work, in a narrow cell</comment>
        <translation>інше</translation>
    </message>
    <message>
        <source>Reason: %1</source>
        <translation>Причина: %1</translation>
    </message>
    <message>
        <source>Hire</source>
        <translation>Замовлення</translation>
    </message>
    <message>
        <source>Planned: %1–%2</source>
        <translation>За планом: %1–%2</translation>
    </message>
    <message>
        <source>→: still away · %1: day off · %2: on leave · empty: not employed · ?: standby</source>
        <translation>→: ще не вдома · %1: вихідний · %2: відпустка · порожньо: не працює в компанії · ?: резерв</translation>
    </message>
    <message>
        <source>the crew arrives %1 after its next trip has left</source>
        <translation>екіпаж прибуває на %1 пізніше, ніж відправляється його наступний рейс</translation>
    </message>
    <message>
        <source>Name a set of dates once, and give it to any trips. They run on their weekdays among those dates, and follow each change to the set.</source>
        <translation>Назвіть набір дат один раз і давайте його будь-яким рейсам. Вони виконуються у свої дні тижня серед цих дат і враховують кожну зміну набору.</translation>
    </message>
    <message>
        <source>School days</source>
        <translation>Шкільні дні</translation>
    </message>
    <message>
        <source>With no name, these trips keep their dates and follow no set.</source>
        <translation>Без назви ці рейси зберігають свої дати й не належать до жодного набору.</translation>
    </message>
    <message>
        <source>Enter its dates.</source>
        <translation>Введіть його дати.</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) will have these dates.</source>
        <translation>
            <numerusform>Ці дати матиме %n рейс.</numerusform>
            <numerusform>Ці дати матимуть %n рейси.</numerusform>
            <numerusform>Ці дати матимуть %n рейсів.</numerusform>
        </translation>
    </message>
    <message>
        <source>From when does the new timetable hold?</source>
        <translation>З якої дати діє новий розклад?</translation>
    </message>
    <message>
        <source>On all dates: the old one was wrong</source>
        <translation>На всі дати: старий був помилковий</translation>
    </message>
    <message>
        <source>The old trips end on %1. Rosters up to then stay as they are.</source>
        <translation>Старі рейси закінчуються %1. Графіки до цієї дати не зміняться.</translation>
    </message>
    <message>
        <source>Rosters of the new timetable&apos;s dates will need a repair.</source>
        <translation>Графіки на дати нового розкладу потребуватимуть виправлення.</translation>
    </message>
    <message>
        <source>Told</source>
        <translation>Повідомлено</translation>
    </message>
    <message>
        <source>Said no</source>
        <translation>Відмова</translation>
    </message>
    <message>
        <source>Copy number</source>
        <translation>Копіювати номер</translation>
    </message>
    <message>
        <source>Copy text</source>
        <translation>Копіювати текст</translation>
    </message>
    <message>
        <source>%1 said no</source>
        <translation>%1: відмова</translation>
    </message>
    <message>
        <source>Signing-on list</source>
        <translation>Відомість явки</translation>
    </message>
    <message>
        <source>tick %1</source>
        <translation>позначка явки: %1</translation>
    </message>
    <message>
        <source>Another bus</source>
        <translation>Інший автобус</translation>
    </message>
    <message>
        <source>Off the road</source>
        <translation>Не на ходу</translation>
    </message>
    <message>
        <source>List of buses…</source>
        <translation>Список автобусів…</translation>
    </message>
    <message>
        <source>No bus is left</source>
        <translation>Немає автобуса</translation>
    </message>
    <message>
        <source>List your buses, and each block gets one.</source>
        <translation>Внесіть автобуси, і кожен випуск отримає свій.</translation>
    </message>
    <message>
        <source>Not sent out</source>
        <translation>Не на лінії</translation>
    </message>
    <message>
        <source>take bus %1 off the road</source>
        <translation>зняття автобуса %1 з лінії</translation>
    </message>
    <message>
        <source>tell %1</source>
        <translation>повідомлення: %1</translation>
    </message>
    <message>
        <source>Signing on</source>
        <translation>Явка</translation>
    </message>
    <message>
        <source>Late bus…</source>
        <translation>Запізнення…</translation>
    </message>
    <message>
        <source>Swap days</source>
        <translation>Обмін днями</translation>
    </message>
    <message>
        <source>Private hire</source>
        <translation>Замовлення</translation>
    </message>
    <message>
        <source>%1 has no new work to give back.</source>
        <translation>%1 не має нової роботи, від якої можна відмовитися.</translation>
    </message>
    <message>
        <source>Named dates…</source>
        <translation>Іменовані дати…</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Тиждень</translation>
    </message>
    <message>
        <source>Duty roster</source>
        <translation>Графік змінності водія</translation>
    </message>
    <message>
        <source>Carrier: %1</source>
        <translation>Перевізник: %1</translation>
    </message>
    <message>
        <source>Driver: %1 · Base: %2</source>
        <translation>Водій: %1 · Місце базування: %2</translation>
    </message>
    <message>
        <source>Times are those of the base, as worked where that was recorded, and otherwise as planned. All other time is rest.</source>
        <translation>Час указано за місцем базування: фактичний, де його записано, інакше плановий. Решта часу — відпочинок.</translation>
    </message>
    <message>
        <source>For the carrier ____________________        Driver ____________________        Date ____________</source>
        <translation>Від перевізника ____________________        Водій ____________________        Дата ____________</translation>
    </message>
    <message>
        <source>Changes since it was published</source>
        <translation>Зміни після оприлюднення</translation>
    </message>
    <message>
        <source>absent</source>
        <comment>in a narrow cell</comment>
        <translation>відс.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Примітка</translation>
    </message>
    <message>
        <source>%1 is not a depot. The depots are: %2.</source>
        <translation>%1 — не депо. Є такі депо: %2.</translation>
    </message>
    <message>
        <source>Type or paste a row for each bus. Write its days off the road like 2027-02-03, 2027-02-10..2027-02-14.</source>
        <translation>Впишіть або вставте рядок для кожного автобуса. Дні, коли він не на ходу, пишіть як 2027-02-03, 2027-02-10..2027-02-14.</translation>
    </message>
    <message>
        <source>change the buses</source>
        <translation>зміна автобусів</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Вільний</translation>
    </message>
    <message>
        <source>If the bus has other work then, the two are swapped.</source>
        <translation>Якщо автобус тоді має іншу роботу, автобуси поміняються.</translation>
    </message>
    <message>
        <source>change a bus</source>
        <translation>заміна автобуса</translation>
    </message>
    <message>
        <source>Reason for the breach</source>
        <translation>Причина порушення</translation>
    </message>
    <message>
        <source>Late bus on %1</source>
        <translation>Запізнення: %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Записати</translation>
    </message>
    <message>
        <source>Type the minutes, like +40, or the real time. The timetable stays as it is, and so does who drives.</source>
        <translation>Впишіть хвилини, як-от +40, або фактичний час. Розклад і водії не зміняться.</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Вчасно</translation>
    </message>
    <message>
        <source>As late as it left</source>
        <translation>З тим самим запізненням</translation>
    </message>
    <message>
        <source>record the times of %1</source>
        <translation>запис часу: %1</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>Як було насправді</translation>
    </message>
    <message>
        <source>Leave empty what went as planned.</source>
        <translation>Те, що пройшло за планом, лишіть порожнім.</translation>
    </message>
    <message>
        <source>Pay</source>
        <translation>Оплата</translation>
    </message>
    <message>
        <source>With a wage, Homeward estimates what the paid time costs. Premiums are in per cent of the wage, and add up. Pay for leave and illness, and taxes, are not counted.</source>
        <translation>Знаючи ставку, Homeward оцінює вартість оплачуваного часу. Доплати задають у відсотках ставки, і вони додаються. Відпускних, лікарняних і податків не враховано.</translation>
    </message>
    <message>
        <source>Wage for an hour</source>
        <translation>Ставка за годину</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Валюта</translation>
    </message>
    <message>
        <source>A holiday counts towards the contract</source>
        <translation>Свято зараховується до годин за договором</translation>
    </message>
    <message>
        <source>change the pay</source>
        <translation>зміна оплати</translation>
    </message>
    <message>
        <source>Publish it anyway</source>
        <translation>Усе одно оприлюднити</translation>
    </message>
    <message>
        <source>publish the roster</source>
        <translation>оприлюднення графіка</translation>
    </message>
    <message>
        <source>Close it anyway</source>
        <translation>Усе одно закрити</translation>
    </message>
    <message>
        <source>open the roster again</source>
        <translation>повторне відкриття графіка</translation>
    </message>
    <message>
        <source>close the roster</source>
        <translation>закриття графіка</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Історія</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Замовник</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Що</translation>
    </message>
    <message>
        <source>Training, a medical…</source>
        <translation>Навчання, медогляд…</translation>
    </message>
    <message>
        <source>Begins</source>
        <translation>Початок</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Кінець</translation>
    </message>
    <message>
        <source>Leaves to come back</source>
        <translation>Вирушає назад</translation>
    </message>
    <message>
        <source>Empty for one way</source>
        <translation>Порожньо, якщо в один бік</translation>
    </message>
    <message>
        <source>Is back</source>
        <translation>Повертається</translation>
    </message>
    <message>
        <source>The crew and the bus wait with the party</source>
        <translation>Екіпаж і автобус чекають на групу</translation>
    </message>
    <message>
        <source>Any that can</source>
        <translation>Будь-який, що може</translation>
    </message>
    <message>
        <source>Enter when it begins and ends.</source>
        <translation>Введіть початок і кінець.</translation>
    </message>
    <message>
        <source>It will be covered when the roster for that date is made.</source>
        <translation>Цю роботу буде покрито, коли ви складете графік на цю дату.</translation>
    </message>
    <message>
        <source>enter %1</source>
        <translation>внесення: %1</translation>
    </message>
    <message>
        <source>remove %1</source>
        <translation>видалення: %1</translation>
    </message>
    <message>
        <source>Hires and other work</source>
        <translation>Замовлення та інша робота</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Обміняти</translation>
    </message>
    <message>
        <source>The two crews exchange all that they have on these dates. To trade a day for a day, give both.</source>
        <translation>Два екіпажі міняються всім, що мають у ці дати. Щоб обміняти день на день, укажіть обидва.</translation>
    </message>
    <message>
        <source>swap days</source>
        <translation>обмін днями</translation>
    </message>
    <message>
        <source>Outside driver</source>
        <translation>Сторонній водій</translation>
    </message>
    <message>
        <source>Homeward gives an outside driver nothing more, and knows nothing of the driver&apos;s work for others.</source>
        <translation>Homeward не дає сторонньому водієві іншої роботи й нічого не знає про його роботу деінде.</translation>
    </message>
    <message>
        <source>give work to an outside driver</source>
        <translation>передання роботи сторонньому водієві</translation>
    </message>
    <message>
        <source>For the inspector&apos;s roster</source>
        <translation>Для графіка, який перевіряє інспектор</translation>
    </message>
    <message>
        <source>Code and address</source>
        <translation>Код і адреса</translation>
    </message>
    <message>
        <source>The inspector&apos;s roster</source>
        <translation>Графік для інспектора</translation>
    </message>
    <message>
        <source>Print it as it was published</source>
        <translation>Друкувати так, як було оприлюднено</translation>
    </message>
    <message>
        <source>Publish</source>
        <translation>Оприлюднити</translation>
    </message>
    <message>
        <source>Open this roster again</source>
        <translation>Відкрити цей графік знову</translation>
    </message>
    <message>
        <source>Close this roster</source>
        <translation>Закрити цей графік</translation>
    </message>
    <message>
        <source>A row for each week, in CSV. A workbook has both.</source>
        <translation>Рядок на кожен тиждень у CSV. Книга має обидва види.</translation>
    </message>
    <message>
        <source>%1 (an example: give the right value)</source>
        <translation>%1 (це приклад: вкажіть правильне значення)</translation>
    </message>
    <message>
        <source>Left out: the part of the text that is struck out at %1.</source>
        <translation>Пропущено: закреслену частину тексту в %1.</translation>
    </message>
    <message>
        <source>each trip is a row</source>
        <translation>кожен рейс — рядок</translation>
    </message>
    <message>
        <source>each trip is a column</source>
        <translation>кожен рейс — стовпець</translation>
    </message>
    <message>
        <source>each row is a call</source>
        <translation>кожен рядок — зупинка рейсу</translation>
    </message>
    <message>
        <source>each time is a departure</source>
        <translation>кожен час — відправлення</translation>
    </message>
    <message>
        <source>the day comes first</source>
        <translation>спершу день</translation>
    </message>
    <message>
        <source>the month comes first</source>
        <translation>спершу місяць</translation>
    </message>
    <message>
        <source>it is right as it was read</source>
        <translation>прочитано правильно</translation>
    </message>
    <message>
        <source>the sheet %1</source>
        <translation>аркуш %1</translation>
    </message>
    <message>
        <source>only the cells %1</source>
        <translation>лише клітинки %1</translation>
    </message>
    <message>
        <source>only rows with %1</source>
        <translation>лише рядки, де %1</translation>
    </message>
    <message>
        <source>the header is row %1</source>
        <translation>заголовок у рядку %1</translation>
    </message>
    <message>
        <source>all belong to %1</source>
        <translation>усі належать до депо %1</translation>
    </message>
    <message>
        <source>a trip takes %1</source>
        <translation>рейс триває %1</translation>
    </message>
    <message>
        <source>they run %1</source>
        <translation>курсують: %1</translation>
    </message>
    <message>
        <source>Read as an earlier file of this shape was: %1.</source>
        <translation>Прочитано так, як попередній файл такого самого вигляду: %1.</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Куди</translation>
    </message>
    <message>
        <source>Headway</source>
        <translation>Інтервал</translation>
    </message>
    <message>
        <source>Last departure</source>
        <translation>Останнє відправлення</translation>
    </message>
    <message>
        <source>roles and their columns, such as trip=A,departure=B,arrival=C. The roles are: %1</source>
        <translation>ролі та їхні стовпці, як-от trip=A,departure=B,arrival=C. Ролі: %1</translation>
    </message>
    <message>
        <source>a column and a value, such as Line=7</source>
        <translation>стовпець і значення, як-от Маршрут=7</translation>
    </message>
    <message>
        <source>The periods of trip %1 overlap. A departure that is in both is taken once.</source>
        <translation>Періоди рейсу %1 перекриваються. Відправлення, що є в обох, узято один раз.</translation>
    </message>
    <message numerus="yes">
        <source>The feed gives only a headway, and no fixed times, for %n trip(s) such as %1. They are planned as leaving evenly.</source>
        <translation>
            <numerusform>Для %n рейсу, як-от %1, фід дає лише інтервал, без точного часу. Відправлення заплановано рівномірно.</numerusform>
            <numerusform>Для %n рейсів, як-от %1, фід дає лише інтервал, без точного часу. Відправлення заплановано рівномірно.</numerusform>
            <numerusform>Для %n рейсів, як-от %1, фід дає лише інтервал, без точного часу. Відправлення заплановано рівномірно.</numerusform>
        </translation>
    </message>
    <message>
        <source>Set aside: a count, a fare, a distance or a note</source>
        <translation>Відкладено: кількість, ціна, відстань або примітка</translation>
    </message>
    <message>
        <source>Set aside: words that give no days, dates or times</source>
        <translation>Відкладено: слова без днів, дат і часу</translation>
    </message>
    <message>
        <source>%1 is read as where a trip leaves, and %2 as where it goes.</source>
        <translation>%1 прочитано як місце відправлення, а %2 — як місце прибуття.</translation>
    </message>
    <message>
        <source>%1 is read as where a trip leaves.</source>
        <translation>%1 прочитано як місце відправлення.</translation>
    </message>
    <message>
        <source>No row joins the places that the trips leave. Is %1 where they go?</source>
        <translation>Жоден рядок не сполучає місця, з яких вирушають рейси. Чи %1 — це те, куди вони прямують?</translation>
    </message>
    <message>
        <source>%1 and the like are read as the names of trips, and not as places.</source>
        <translation>%1 і подібне прочитано як назви рейсів, а не як місця.</translation>
    </message>
    <message>
        <source>Rows that go on from one another are read as one trip. Those that do not join the two terminals are left out.</source>
        <translation>Рядки, що продовжують один одного, прочитано як один рейс. Ті, що не сполучають дві кінцеві, пропущено.</translation>
    </message>
    <message>
        <source>Each row is a call at a stop, and no column says which trip it belongs to. Do the rows of each trip stand together?</source>
        <translation>Кожен рядок — зупинка, але жоден стовпець не каже, якого рейсу. Чи рядки кожного рейсу стоять разом?</translation>
    </message>
    <message>
        <source>The stops are not in the order of travel, and are read in the order of their times: from %1 to %2.</source>
        <translation>Зупинки стоять не в порядку руху, тож їх прочитано за часом: від %1 до %2.</translation>
    </message>
    <message>
        <source>On %1, the trips for that date run in place of the usual ones.</source>
        <translation>%1 рейси на цю дату виконуються замість звичайних.</translation>
    </message>
    <message>
        <source>On %1, the trips for that date run beside the usual ones.</source>
        <translation>%1 рейси на цю дату виконуються разом зі звичайними.</translation>
    </message>
    <message>
        <source>%1 is a date with no year. Which date is meant?</source>
        <translation>%1 — дата без року. Яку дату мали на увазі?</translation>
    </message>
    <message>
        <source>Most departures are a minute or two apart, like the calls of one trip. Is that right?</source>
        <translation>Між більшістю відправлень хвилина-дві, як між зупинками одного рейсу. Чи це так?</translation>
    </message>
    <message>
        <source>Most trips last over 16 hours. Is that right?</source>
        <translation>Більшість рейсів триває понад 16 годин. Чи це так?</translation>
    </message>
    <message>
        <source>The trip at %1 takes %2, and most in its direction take %3. Is that right?</source>
        <translation>Рейс о %1 триває %2, а більшість у його напрямку — %3. Чи це так?</translation>
    </message>
    <message>
        <source>Trips take %1 out and %2 back. Is that right?</source>
        <translation>Рейси тривають %1 туди й %2 назад. Чи це так?</translation>
    </message>
    <message>
        <source>The trips are %1 out and %2 back. Is that right?</source>
        <translation>Рейсів туди: %1, назад: %2. Чи це так?</translation>
    </message>
    <message>
        <source>Not read: the column %1, with values such as %2.</source>
        <translation>Не прочитано: стовпець %1 зі значеннями на зразок %2.</translation>
    </message>
    <message>
        <source>Not read: the row %1, with values such as %2.</source>
        <translation>Не прочитано: рядок %1 зі значеннями на зразок %2.</translation>
    </message>
    <message>
        <source>No word says in which direction the trips in %1 run. They are read as the way back.</source>
        <translation>Жодне слово не каже, в якому напрямку йдуть рейси в %1. Їх прочитано як зворотні.</translation>
    </message>
    <message>
        <source>The minutes from here on are read as trips in each hour, until the next trip.</source>
        <translation>Хвилини, починаючи звідси, прочитано як рейси щогодини, до наступного рейсу.</translation>
    </message>
    <message>
        <source>Each row is read as departures at its headway, from the first to the last.</source>
        <translation>Кожен рядок прочитано як відправлення з його інтервалом, від першого до останнього.</translation>
    </message>
    <message>
        <source>The columns %1 and %2 are read as hours and their minutes.</source>
        <translation>Стовпці %1 і %2 прочитано як години та хвилини.</translation>
    </message>
    <message>
        <source>There is no column %1.</source>
        <translation>Немає стовпця %1.</translation>
    </message>
    <message>
        <source>Leave from</source>
        <translation>Відпустка з</translation>
    </message>
    <message>
        <source>Leave until</source>
        <translation>Відпустка по</translation>
    </message>
    <message>
        <source>Sick from</source>
        <translation>Лікарняний з</translation>
    </message>
    <message>
        <source>Sick until</source>
        <translation>Лікарняний по</translation>
    </message>
    <message>
        <source>Back at work</source>
        <translation>Вихід на роботу</translation>
    </message>
    <message>
        <source>Number of days</source>
        <translation>Кількість днів</translation>
    </message>
    <message>
        <source>Leave or sickness</source>
        <translation>Відпустка чи хвороба</translation>
    </message>
    <message>
        <source>Granted or not</source>
        <translation>Погоджено чи ні</translation>
    </message>
    <message>
        <source>One day of a grid</source>
        <translation>День у табелі</translation>
    </message>
    <message>
        <source>The column %1 holds dates. Are they days off?</source>
        <translation>У стовпці %1 є дати. Це дні відсутності?</translation>
    </message>
    <message>
        <source>The column %1 is read as the names of the crews.</source>
        <translation>Стовпець %1 прочитано як імена екіпажів.</translation>
    </message>
    <message>
        <source>Nothing says to which depot this crew belongs.</source>
        <translation>Не вказано, до якого депо належить цей екіпаж.</translation>
    </message>
    <message>
        <source>%1 has the staff number %2 here and %3 in the project, and is taken for another crew. If it is the same person, give it one number in both.</source>
        <translation>%1 має тут табельний номер %2, а в проєкті — %3, тож це інший екіпаж. Якщо це та сама людина, дайте їй один номер в обох місцях.</translation>
    </message>
    <message>
        <source>%1 is listed again, and is read as one crew. Two crews of one name need staff numbers.</source>
        <translation>%1 є у списку ще раз; прочитано як один екіпаж. Двом екіпажам з одним ім’ям потрібні табельні номери.</translation>
    </message>
    <message>
        <source>There is already a crew called %1, in another depot. Two crews of one name need different staff numbers.</source>
        <translation>Екіпаж %1 уже є в іншому депо. Двом екіпажам з одним ім’ям потрібні різні табельні номери.</translation>
    </message>
    <message>
        <source>Last trip of a piece</source>
        <translation>Останній рейс відрізка</translation>
    </message>
    <message>
        <source>%1 has no year, and is read as a holiday in every year.</source>
        <translation>%1 не має року; прочитано як щорічне свято.</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Рік</translation>
    </message>
    <message>
        <source>Left out: %1, which the calendar does not call a public holiday.</source>
        <translation>Пропущено: %1, бо календар не називає це державним святом.</translation>
    </message>
    <message>
        <source>The rule by which %1 repeats cannot be read. Add its other dates by hand.</source>
        <translation>Не вдається прочитати правило, за яким повторюється %1. Додайте інші дати вручну.</translation>
    </message>
    <message>
        <source>These columns are the days of a month. Which month is it?</source>
        <translation>Ці стовпці — дні місяця. Який це місяць?</translation>
    </message>
    <message>
        <source>The mark %1 is read as sickness.</source>
        <translation>Позначку %1 прочитано як хворобу.</translation>
    </message>
    <message>
        <source>The mark %1 is read as leave.</source>
        <translation>Позначку %1 прочитано як відпустку.</translation>
    </message>
    <message>
        <source>Is each of these marks leave, sick or work: %1?</source>
        <translation>Що означає кожна з цих позначок — відпустку (leave), хворобу (sick) чи роботу (work): %1?</translation>
    </message>
    <message>
        <source>Left out: days off that are %1.</source>
        <translation>Пропущено: дні відсутності зі станом %1.</translation>
    </message>
    <message>
        <source>Days off that are %1 are kept free.</source>
        <translation>Дні відсутності зі станом %1 залишено вільними.</translation>
    </message>
    <message>
        <source>%1 does not say which half of a day is off, so all of it is kept free. Write am or pm after the date.</source>
        <translation>%1 не каже, яка половина дня вільна, тож вільним залишено весь день. Напишіть після дати «до обіду» або «після обіду».</translation>
    </message>
    <message>
        <source>%1 is not a role and its column, like %2=A. The roles are: %3.</source>
        <translation>%1 — не роль зі стовпцем, як-от %2=A. Ролі: %3.</translation>
    </message>
    <message>
        <source>There is no row %1 for a header.</source>
        <translation>Немає рядка %1 для заголовка.</translation>
    </message>
    <message>
        <source>This sheet was not read, since its columns are not those of such a table.</source>
        <translation>Цей аркуш не прочитано, бо його стовпці не такі, як у такої таблиці.</translation>
    </message>
    <message>
        <source>No header says which column holds the travel times.</source>
        <translation>Жоден заголовок не каже, в якому стовпці час у дорозі.</translation>
    </message>
    <message>
        <source>A place of a matrix</source>
        <translation>Місце в матриці</translation>
    </message>
    <message>
        <source>The feed&apos;s publisher vouches for it only from %1 to %2. Its trips on other dates may be wrong.</source>
        <translation>Видавець фіда ручається за нього лише з %1 по %2. Рейси на інші дати можуть бути хибними.</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Розклад</translation>
    </message>
    <message>
        <source>Trip, From, To, Departure, Arrival, Days</source>
        <translation>Рейс, Звідки, Куди, Відправлення, Прибуття, Дні</translation>
    </message>
    <message>
        <source>Name, Depot, Staff number, Hours a week, Leave from, Leave to, Phone</source>
        <translation>ПІБ, Депо, Табельний номер, Годин на тиждень, Відпустка з, Відпустка по, Телефон</translation>
    </message>
    <message numerus="yes">
        <source>%n trip(s) %1 (%2)</source>
        <translation>
            <numerusform>%n рейс %1 (%2)</numerusform>
            <numerusform>%n рейси %1 (%2)</numerusform>
            <numerusform>%n рейсів %1 (%2)</numerusform>
        </translation>
    </message>
    <message>
        <source>On their own dates</source>
        <translation>В окремі дати</translation>
    </message>
    <message>
        <source>No trips</source>
        <translation>Немає рейсів</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more line(s).</source>
        <translation>
            <numerusform>… і ще %n маршрут.</numerusform>
            <numerusform>… і ще %n маршрути.</numerusform>
            <numerusform>… і ще %n маршрутів.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n period(s) of leave or sickness</source>
        <translation>
            <numerusform>%n період відпустки або хвороби</numerusform>
            <numerusform>%n періоди відпустки або хвороби</numerusform>
            <numerusform>%n періодів відпустки або хвороби</numerusform>
        </translation>
    </message>
    <message>
        <source>On a holiday, the trips of another weekday run. A trip&apos;s own except and extra dates come first. Write dates like 2027-12-25, or 2027-12-24..2027-12-26. For every year, write 25 Dec, Easter+1 or Orthodox Easter+1.</source>
        <translation>У свято виконуються рейси іншого дня тижня. Власні винятки й додаткові дати рейсу мають перевагу. Пишіть дати як 2027-12-25 або 2027-12-24..2027-12-26. Для щорічних свят пишіть 25.12, Великдень+1 або Католицький Великдень+1.</translation>
    </message>
    <message numerus="yes">
        <source>%n holiday(s), from %1 to %2</source>
        <translation>
            <numerusform>%n свято, з %1 по %2</numerusform>
            <numerusform>%n свята, з %1 по %2</numerusform>
            <numerusform>%n свят, з %1 по %2</numerusform>
        </translation>
    </message>
    <message>
        <source>These get further:</source>
        <translation>Це допоможе:</translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation>Лише рядки, де</translation>
    </message>
    <message>
        <source>Like Line=7</source>
        <translation>Як-от Маршрут=7</translation>
    </message>
    <message>
        <source>Several rows, its calls</source>
        <translation>Кілька рядків, його зупинки</translation>
    </message>
    <message>
        <source>Like Mon-Fri, or a date</source>
        <translation>Як-от Пн-Пт, або дата</translation>
    </message>
    <message>
        <source>%1 cannot be read. Give %2.</source>
        <translation>Не вдається прочитати %1. Потрібно: %2.</translation>
    </message>
    <message>
        <source>Forget my answers</source>
        <translation>Забути мої відповіді</translation>
    </message>
    <message>
        <source>All that fit</source>
        <translation>Усі придатні</translation>
    </message>
    <message>
        <source>Row of the header</source>
        <translation>Рядок заголовка</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Містить</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Не використано</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Робота</translation>
    </message>
    <message>
        <source>remember the answers</source>
        <translation>запам’ятати відповіді</translation>
    </message>
    <message numerus="yes">
        <source>%n travel time(s)</source>
        <translation>
            <numerusform>%n час у дорозі</numerusform>
            <numerusform>%n часи у дорозі</numerusform>
            <numerusform>%n часів у дорозі</numerusform>
        </translation>
    </message>
    <message>
        <source>Save a blank workbook</source>
        <translation>Зберегти порожню книгу</translation>
    </message>
    <message>
        <source>Timetable and crews</source>
        <translation>Розклад і екіпажі</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>Що прочитано</translation>
    </message>
    <message>
        <source>Save a &amp;blank workbook…</source>
        <translation>Зберегти &amp;порожню книгу…</translation>
    </message>
    <message>
        <source>%1 is not a headway. Write its minutes, like 30.</source>
        <translation>%1 — не інтервал руху. Напишіть його у хвилинах, як-от 30.</translation>
    </message>
    <message>
        <source>%1 is not a depot, so %2 is listed under %3.</source>
        <translation>%1 — не депо, тому %2 записано до депо %3.</translation>
    </message>
    <message>
        <source>This build of Homeward cannot write SVG. Choose PNG.</source>
        <translation>Ця збірка Homeward не записує SVG. Виберіть PNG.</translation>
    </message>
    <message>
        <source>Crews and their work</source>
        <translation>Екіпажі та їхня робота</translation>
    </message>
    <message>
        <source>Dates that differ</source>
        <translation>Дати, що відрізняються</translation>
    </message>
    <message>
        <source>What was checked</source>
        <translation>Що перевірено</translation>
    </message>
    <message>
        <source>Use 0:10 and 0:05</source>
        <translation>Узяти 0:10 і 0:05</translation>
    </message>
    <message>
        <source>Planning the sample&apos;s month…</source>
        <translation>Плануємо місяць для прикладу…</translation>
    </message>
    <message>
        <source>A cell on the Crews page cannot be read, and would be lost.</source>
        <translation>Клітинку на сторінці «Екіпажі» не вдається прочитати, і її буде втрачено.</translation>
    </message>
    <message>
        <source>Go on without it</source>
        <translation>Продовжити без неї</translation>
    </message>
    <message>
        <source>Plans a bus company&apos;s buses, duties, rotas and rosters. Round trips are paired by the dichotomous search of A. V. Panishev, O. O. Podoliaka and S. Chernyshchuk.</source>
        <translation>Планує випуски, наряди, ротації та графіки змінності автобусної компанії. Обороти складає дихотомічний пошук А. В. Панішева, О. О. Подоляки і С. Чернищука.</translation>
    </message>
    <message>
        <source>Built with Qt, under the GNU LGPL, version 3.</source>
        <translation>Створено з Qt за ліцензією GNU LGPL версії 3.</translation>
    </message>
    <message>
        <source>A line between two towns</source>
        <translation>Маршрут між двома містами</translation>
    </message>
    <message>
        <source>Give it both timetables. Three columns are enough: trip, departure and arrival.</source>
        <translation>Дайте обидва розклади. Досить трьох стовпців: рейс, відправлення і прибуття.</translation>
    </message>
    <message>
        <source>A town&apos;s network</source>
        <translation>Мережа міста</translation>
    </message>
    <message>
        <source>Or a company of many lines. Give it a GTFS feed, or a table with From and To.</source>
        <translation>Або компанія з багатьма маршрутами. Дайте фід GTFS чи таблицю зі стовпцями «Звідки» й «Куди».</translation>
    </message>
    <message>
        <source>Open a network…</source>
        <translation>Відкрити мережу…</translation>
    </message>
    <message>
        <source>Look round</source>
        <translation>Роздивитися</translation>
    </message>
    <message>
        <source>Made-up samples, planned from the timetable to this month&apos;s roster.</source>
        <translation>Вигадані приклади, сплановані від розкладу до графіка на цей місяць.</translation>
    </message>
    <message>
        <source>A finished line</source>
        <translation>Готовий маршрут</translation>
    </message>
    <message>
        <source>A finished town</source>
        <translation>Готове місто</translation>
    </message>
    <message>
        <source>It plans your buses, duties and rota, makes each month&apos;s roster, and keeps the record. Drop files here: CSV, Excel, ODS or GTFS.</source>
        <translation>Планує випуски, наряди й ротацію, складає графік на кожен місяць і веде облік. Перетягніть сюди файли: CSV, Excel, ODS або GTFS.</translation>
    </message>
    <message>
        <source>free until %1</source>
        <translation>вільний до %1</translation>
    </message>
    <message>
        <source>Free for the next four hours</source>
        <translation>Вільні на найближчі чотири години</translation>
    </message>
    <message>
        <source>Days that are over would be planned afresh too, with other crews and other hours for the payroll. To keep them, choose Plan again instead.</source>
        <translation>Дні, що вже минули, теж буде сплановано заново, з іншими екіпажами й іншими годинами для зарплати. Щоб зберегти їх, виберіть натомість «Перепланувати».</translation>
    </message>
    <message>
        <source>Duties take no --fewest-crews, and --fit-crews only for their first month, unless they or the rota are your own. Give --no-duties with them.</source>
        <translation>Наряди не приймають --fewest-crews, а --fit-crews — лише для першого місяця, якщо ні вони, ні ротація не ваші власні. Додайте --no-duties.</translation>
    </message>
    <message>
        <source>Morning or afternoon</source>
        <translation>До чи після обіду</translation>
    </message>
    <message>
        <source>%1 is read as the depot of the crews under it.</source>
        <translation>%1 прочитано як депо екіпажів, що стоять нижче.</translation>
    </message>
    <message>
        <source>Left out: the row %1.</source>
        <translation>Пропущено рядок %1.</translation>
    </message>
    <message>
        <source>Left out: %1, whose status is %2.</source>
        <translation>Пропущено %1 зі статусом %2.</translation>
    </message>
    <message>
        <source>The status %1 was not used.</source>
        <translation>Статус %1 не використано.</translation>
    </message>
    <message>
        <source>Left out: dates that run as %1.</source>
        <translation>Пропущено дати з розкладом %1.</translation>
    </message>
    <message>
        <source>Dates without a year are read as those of %1.</source>
        <translation>Дати без року прочитано як дати %1 року.</translation>
    </message>
    <message>
        <source>Fit the duties to my crews</source>
        <translation>Підігнати наряди під мої екіпажі</translation>
    </message>
    <message>
        <source>If a depot has too few crews, the duties that are not locked are made again to need fewer there. They may cost more.</source>
        <translation>Якщо в депо бракує екіпажів, незакріплені наряди буде складено знову, щоб там їх треба було менше. Вони можуть коштувати більше.</translation>
    </message>
    <message>
        <source>The file cannot be put together in this folder. Is the disk full?</source>
        <translation>Не вдалося скласти файл у цій теці. Можливо, диск заповнений?</translation>
    </message>
    <message>
        <source>The longest duty takes %1: %2 on %3, for %4.</source>
        <translation>Найдовший наряд триває %1: %2, %3, екіпаж %4.</translation>
    </message>
    <message>
        <source>Its transfers take %1.</source>
        <translation>Переїзди в ньому тривають %1.</translation>
    </message>
    <message>
        <source>Only the name is needed. Write days like 2027-02-03, 2027-02-10..2027-02-14, and half days like 2027-02-03 am.</source>
        <translation>Обов’язкова лише назва. Дні пишіть як 2027-02-03, 2027-02-10..2027-02-14, а пів дня — як 2027-02-03 am.</translation>
    </message>
    <message>
        <source>Work is shared by the hours, 40 unless given.</source>
        <translation>Роботу ділять за годинами, типово 40.</translation>
    </message>
    <message>
        <source>Keeps your rules and the agreement</source>
        <translation>Дотримує ваших правил та угоди</translation>
    </message>
    <message>
        <source>By round trips, without duties: %1</source>
        <translation>За оборотами, без нарядів: %1</translation>
    </message>
    <message>
        <source>Some work has a crew that is absent</source>
        <translation>Частину роботи має відсутній екіпаж</translation>
    </message>
    <message>
        <source>%1 on the way</source>
        <translation>%1 у дорозі</translation>
    </message>
    <message>
        <source>Duties are cut for the least cost, and may differ from the round trips on the Lines page.</source>
        <translation>Наряди складено за найменшою вартістю, тож вони можуть відрізнятися від оборотів на сторінці «Маршрути».</translation>
    </message>
    <message>
        <source>This rota has no working conditions. Drivers will want two days off, a weekend in four and steady starts.</source>
        <translation>Ця ротація не має умов праці. Водії захочуть два вихідні, вільні суботу з неділею раз на чотири тижні та сталий початок роботи.</translation>
    </message>
    <message>
        <source>Blocks and duties, from the Duties page</source>
        <translation>Випуски й наряди, зі сторінки «Наряди»</translation>
    </message>
    <message>
        <source>Rota, from the Rota page</source>
        <translation>Ротація, зі сторінки «Ротація»</translation>
    </message>
</context>
</TS>

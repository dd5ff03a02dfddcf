package org.clearline.internal.io.schedules;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.Values;

/** The fields of a stored schedule, in order. This is version 1 of {@link ScheduleArchive}'s format. */
final class WindowCodec {
    private WindowCodec() {}

    private interface Writing<T> {
        void write(T item) throws IOException;
    }

    private interface Reading<T> {
        T read() throws IOException;
    }

    static void write(DataOutputStream out, ScheduleArchive.Heading heading) throws IOException {
        out.writeUTF(heading.fingerprint());
        out.writeUTF(heading.gridKey());
        each(out, heading.stores(), it -> {
            out.writeUTF(it.name());
            out.writeInt(it.bus());
            numbers(out, it.mw(), it.mwh(), it.efficiency(), it.initialMwh());
        });
    }

    static ScheduleArchive.Heading heading(DataInputStream in) throws IOException {
        return new ScheduleArchive.Heading(
                in.readUTF(),
                in.readUTF(),
                list(
                        in,
                        () -> new Store(
                                in.readUTF(),
                                in.readInt(),
                                in.readDouble(),
                                in.readDouble(),
                                in.readDouble(),
                                in.readDouble())));
    }

    static void write(DataOutputStream out, SolvedWindow window) throws IOException {
        out.writeInt(window.first());
        each(out, window.hours(), hour -> write(out, hour));
        out.writeInt(window.horizonH());
        numbers(out, window.cost(), window.bound());
        out.writeUTF(window.stage());
        out.writeUTF(window.guess());
        out.writeDouble(window.seconds());
        each(out, window.lesson().running(), it -> write(out, it));
        each(out, window.lesson().binding(), ids -> each(out, ids, id -> id.write(out)));
    }

    static SolvedWindow window(DataInputStream in) throws IOException {
        Map<String, String> names = new HashMap<>();
        return new SolvedWindow(
                in.readInt(),
                list(in, () -> hour(in, names)),
                in.readInt(),
                in.readDouble(),
                in.readDouble(),
                in.readUTF(),
                in.readUTF(),
                in.readDouble(),
                new SolvedWindow.Lesson(list(in, () -> values(in)), list(in, () -> list(in, () -> Limit.Id.read(in)))));
    }

    private static void write(DataOutputStream out, ScheduledHour hour) throws IOException {
        Configuration commitment = hour.commitment();
        out.writeUTF(commitment.name());
        write(out, commitment.loadMw());
        each(out, commitment.units(), state -> out.writeBoolean(!state.equals(UnitState.OFF)));
        each(out, commitment.renewables(), it -> {
            out.writeUTF(it.name());
            out.writeInt(it.bus());
            numbers(out, it.nominalMw(), it.sigma());
            out.writeBoolean(it.curtailable());
        });
        ScheduledHour.Units units = hour.units();
        write(out, units.outputMw(), units.reserveMw(), units.cost(), units.revenue());
        each(out, units.held(), out::writeInt);
        write(out, hour.stores().outputMw(), hour.stores().levelMwh(), hour.renewableMw());
        each(out, hour.others(), it -> {
            out.writeUTF(it.kind().name());
            out.writeInt(it.place());
            out.writeDouble(it.mw());
        });
        write(out, hour.lmp());
        each(out, hour.limits(), it -> {
            it.id().write(out);
            out.writeUTF(it.purpose().name());
            out.writeUTF(it.name());
            numbers(out, it.flowMw(), it.shadowPrice());
        });
        out.writeDouble(hour.cost());
    }

    private static ScheduledHour hour(DataInputStream in, Map<String, String> names) throws IOException {
        return new ScheduledHour(
                new Configuration(
                        in.readUTF(),
                        values(in),
                        list(in, () -> in.readBoolean() ? UnitState.ON : UnitState.OFF),
                        list(
                                in,
                                () -> new Renewable(
                                        names.computeIfAbsent(in.readUTF(), it -> it),
                                        in.readInt(),
                                        in.readDouble(),
                                        in.readDouble(),
                                        in.readBoolean()))),
                new ScheduledHour.Units(values(in), values(in), values(in), values(in), list(in, in::readInt)),
                new ScheduledHour.Stores(values(in), values(in)),
                values(in),
                list(
                        in,
                        () -> new ScheduledHour.Other(
                                Resource.Kind.valueOf(in.readUTF()), in.readInt(), in.readDouble())),
                values(in),
                list(
                        in,
                        () -> new ScheduledHour.PricedLimit(
                                Limit.Id.read(in),
                                Limit.Purpose.valueOf(in.readUTF()),
                                in.readUTF(),
                                in.readDouble(),
                                in.readDouble())),
                in.readDouble());
    }

    private static void write(DataOutputStream out, Values... rows) throws IOException {
        for (Values row : rows) {
            out.writeInt(row.size());
            numbers(out, row.toArray());
        }
    }

    private static Values values(DataInputStream in) throws IOException {
        double[] values = new double[count(in)];
        for (int i = 0; i < values.length; i++) {
            values[i] = in.readDouble();
        }
        return Values.of(values);
    }

    private static void numbers(DataOutputStream out, double... numbers) throws IOException {
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static <T> void each(DataOutputStream out, List<T> items, Writing<T> writing) throws IOException {
        out.writeInt(items.size());
        for (T item : items) {
            writing.write(item);
        }
    }

    private static <T> List<T> list(DataInputStream in, Reading<T> reading) throws IOException {
        List<T> items = new ArrayList<>();
        for (int left = count(in); left > 0; left--) {
            items.add(reading.read());
        }
        return items;
    }

    /** The stream is over an array, so it knows how much is left. */
    private static int count(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new IOException("a count is beyond the record");
        }
        return count;
    }
}

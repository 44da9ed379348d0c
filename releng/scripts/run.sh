# Sourced by the launchers: starts the JVM. Needs $java_home, $launcher, $jar, $tuning, $examples and $cache, a folder
# for the JVM's class data; $workbench is optional.

# Three quarters of the memory. The JVM sees a container's limit by itself, but not one that Slurm enforces by polling.
heap_option() {
    megabytes=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_ON_NODE:-1}))}
    case "${JAVA_TOOL_OPTIONS:-} ${HAIGH_JAVA_OPTS:-}" in
    *-Xmx* | *MaxRAM*) heap= ;;
    *) if [ "$megabytes" -gt 0 ]; then heap=-Xmx$((megabytes * 3 / 4))m; else heap=-XX:MaxRAMPercentage=75; fi ;;
    esac
}

# On a few cores the serial collector pauses least, since it never copies large arrays. Many fill its young space too fast.
collector_option() {
    cores=${SLURM_CPUS_PER_TASK:-$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null)}
    case "${JAVA_TOOL_OPTIONS:-} ${HAIGH_JAVA_OPTS:-}" in
    *+Use*GC*) collector= ;;
    *) if [ "${cores:-1}" -le 8 ]; then collector=-XX:+UseSerialGC; else collector=-XX:+UseParallelGC; fi ;;
    esac
}

# Replaces the shell by the JVM. $1 is an option about class data, $2 the main class; the rest goes to that.
start_jvm() {
    class_data=$1
    shift
    heap_option
    collector_option
    # In the plain C locale of CI servers and batch jobs, Java could not open a file with an accent in its name.
    [ "$(locale charmap 2>/dev/null)" != ANSI_X3.4-1968 ] || export LC_ALL=C.UTF-8
    if [ -t 2 ]; then terminal=true; else terminal=false; fi
    set -f
    # shellcheck disable=SC2086
    exec "$java_home/bin/java" "$class_data" "@$tuning" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData \
        $heap $collector ${SLURM_CPUS_PER_TASK:+-XX:ActiveProcessorCount=$SLURM_CPUS_PER_TASK} \
        --add-exports=java.base/jdk.internal.module=ALL-UNNAMED --enable-native-access=ALL-UNNAMED \
        -Djava.awt.headless=true -Dhaigh.terminal=$terminal "-Dhaigh.launcher=$launcher" "-Dhaigh.tuning=$tuning" \
        "-Dhaigh.examples=$examples" ${workbench:+"-Dhaigh.workbench=$workbench"} \
        ${HAIGH_JAVA_OPTS:-} -cp "$jar${HAIGH_PLUGINS:+:$HAIGH_PLUGINS}" "$@"
}

# Class data is of one JVM's release. From Java 25 on it also holds linked classes and the compiler's profiles.
name_class_data() {
    shared=$cache/classes-$(cksum <"$java_home/release" | tr ' ' -)
    if [ "$java_version" -ge 25 ]; then
        keep=-XX:AOTCacheOutput use=-XX:AOTCache
    else
        keep=-XX:ArchiveClassesAtExit use=-XX:SharedArchiveFile
    fi
}

# Once for each build and JVM, runs the examples and keeps the loaded classes, which halves the time to start.
# Where that fails an empty file marks it, and Haigh only starts more slowly.
share_classes() {
    name_class_data
    [ ! -e "$shared" ] && [ -z "${SLURM_JOB_ID:-}" ] && mkdir -p "$cache" 2>/dev/null || return 0
    trial=$(mktemp -d "$cache/trial.XXXXXX" 2>/dev/null) || return 0
    (
        unset HAIGH_PLUGINS
        # What is compiled here is compiled early in every later run, which few of the JDK's own methods repay.
        # Waiting for the compiler keeps that choice from hanging on the machine's load.
        HAIGH_JAVA_OPTS='-Xbatch -XX:CompileCommand=CompileThresholdScaling,java.util*::*,10.0
            -XX:CompileCommand=CompileThresholdScaling,java.lang*::*,10.0'
        start_jvm "$keep=$trial/classes" org.haigh.cli.start.Rehearsal "$examples" "$trial"
    ) </dev/null >/dev/null 2>&1
    mv -f "$trial/classes" "$shared" 2>/dev/null || : >>"$shared"
    rm -rf "$trial"
}

run_haigh() {
    name_class_data
    if [ -s "$shared" ]; then
        start_jvm "$use=$shared" org.haigh.cli.start.Main "$@"
    fi
    start_jvm -Xshare:auto org.haigh.cli.start.Main "$@"
}

/** Compiles only if both goals have generated their classes. */
class Uses {
    com.example.station.Power main;
    com.example.station.rig.Probe test;
}

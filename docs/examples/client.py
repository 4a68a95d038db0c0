"""Runs a short session on a station of this computer, and changes its look after the first trial.

Usage: client.py HOST:PORT. service.md says how to generate the modules that it imports.
"""

import secrets
import sys

import grpc
from limn.v1.exercise_pb2 import Exercise, Layer, Object, Scene, Shape, Task
from limn.v1.geometry_pb2 import Vec3
from limn.v1.journal_pb2 import Record, SessionEnded, Trial
from limn.v1.preset_pb2 import Dim, Preset, Strategy
from limn.v1.session_pb2 import Session
from limn.v1.station_pb2 import DescribeRequest, JournalReceipt, JournalRequest, SwitchRequest
from limn.v1.station_pb2_grpc import StationStub


def thing(name: str, layer: str, shape: Shape, at_m: Vec3, size_m: Vec3) -> Object:
    role = Object.TARGET if shape.kind == Shape.BUTTON else Object.SCENERY
    return Object(name=name, layer=layer, shape=shape, position_m=at_m, size_m=size_m, role=role)


def two_buttons() -> Exercise:
    table, button = Shape(kind=Shape.BOX, colour="#a87c52"), Shape(kind=Shape.BUTTON, colour="#00588a")
    small = Vec3(x=0.09, y=0.03, z=0.09)
    scene = Scene(
        layers=[Layer(name="fixtures"), Layer(name="interactive")],
        objects=[
            thing("Table", "fixtures", table, Vec3(z=-0.6), Vec3(x=1.2, y=0.72, z=0.7)),
            thing("Left", "interactive", button, Vec3(x=-0.15, y=0.72, z=-0.45), small),
            thing("Right", "interactive", button, Vec3(x=0.15, y=0.72, z=-0.45), small),
        ],
        head_m=Vec3(y=1.25),
        head_pitch_deg=-24,
        light=Vec3(y=1),
    )
    task = Task(kind=Task.PRESS, trial_limit_s=20, repetitions=3)
    return Exercise(version=1, name="two-buttons", scene=scene, task=task)


def dim_table() -> Strategy:
    look = Strategy.Look(layer="fixtures", preset=Preset(version=1, dim=Dim(strength=0.7)))
    return Strategy(version=1, name="dim-table", looks=[look])


def report(record: Record) -> None:
    if record.HasField("trial"):
        trial = record.trial
        print(f"trial {trial.number}: {Trial.Outcome.Name(trial.outcome)} at {record.time_s:.1f} s")
    elif record.HasField("strategy_changed"):
        print(f"strategy {record.strategy_changed.name} from frame {record.frame}")
    elif record.HasField("ended"):
        print(f"ended: {SessionEnded.Reason.Name(record.ended.reason)}")


def run(station: StationStub) -> None:
    print("headset:", station.Describe(DescribeRequest()).headset)
    key = secrets.token_hex(16)
    plain = Strategy(version=1, name="plain")
    # With a duration, the station ends the session even if this program dies.
    station.StartSession(Session(version=1, key=key, exercise=two_buttons(), strategy=plain, duration_s=90))
    last_sequence = 0
    for batch in station.ReadJournal(JournalRequest(session=key, follow=True)):
        for record in batch.records:
            report(record)
            last_sequence = record.sequence
            if record.trial.number == 1:
                station.SwitchStrategy(SwitchRequest(session=key, strategy=dim_table()))
    # The station now deletes its journal, so a real client stores the records first.
    station.ConfirmJournal(JournalReceipt(session=key, last_sequence=last_sequence))


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    # A proxy would connect as another user, whom the station refuses.
    with grpc.insecure_channel(sys.argv[1], [("grpc.enable_http_proxy", 0)]) as channel:
        try:
            run(StationStub(channel))
        except grpc.RpcError as error:
            sys.exit(f"{error.code().name}: {error.details()}")

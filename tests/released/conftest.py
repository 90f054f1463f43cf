from tests.workflow.conftest import folder, plan, run

__all__ = ["folder", "plan", "run"]
